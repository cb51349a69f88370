// Choosing the record: by stepping, by search, or by pasting one.

import { call } from "./api.js";
import { ask, byId, el, figure, fill } from "./dom.js";
import { edited } from "./live.js";
import { pick } from "./picker.js";
import { on, state, update } from "./state.js";

/** {n}, {file, number} or {text}. */
export function showRecord(wanted, sought = "") {
  update({ page: "record", sought, wanted });
}

const titleOf = (card) => card.title || "Without a title";
const namesOf = (card) => [card.issn && `ISSN ${card.issn}`, card.id && `001 ${card.id}`];
const joined = (facts) => facts.filter(Boolean).join(" · ");

function showCard() {
  const { card, project: { records: { count, loading } } } = state;
  const all = figure(count) + (loading ? " so far" : "");
  const place = card?.n ? `Record ${figure(card.n)} of ${all}` : "Pasted record";
  fill(byId("record-title"), card ? titleOf(card) : loading || count ? "Reading the records…" : "There are no records");
  fill(byId("record-facts"), card ? joined([place, ...namesOf(card)]) : "You can paste one.");
  byId("record-title").title = card?.title ?? "";
  byId("record-facts").title = card?.file ? `Record ${card.number} of ${card.file}` : "";
  byId("previous").disabled = !(card?.n > 1);
  byId("next").disabled = (card?.n ?? 0) >= count;
}

function step(by) {
  const n = (state.wanted.n ?? state.card?.n ?? 0) + by;
  if (n >= 1 && n <= state.project.records.count) showRecord({ n });
}

function find() {
  pick("Find a record by title, ISSN, 001 or number", async (query) => {
    const { found } = await call("search", { query });
    const { count, loading } = state.project.records;
    return [
      ...found.map((card) => el("button.choice.stacked", { click: () => showRecord({ n: card.n }) },
        el("b", { dir: "auto" }, titleOf(card)),
        el("small", {}, joined([`Record ${figure(card.n)}`, ...namesOf(card)])))),
      ...(loading ? [el("p.empty", {}, `Only ${figure(count)} records have been read so far.`)] : []),
    ];
  });
}

function paste() {
  if (state.wanted.text) byId("paste-dialog").querySelector("textarea").value = state.wanted.text;
  ask(byId("paste-dialog"), async (answers) => {
    const record = { text: answers.get("text") };
    // Asked here too, so that a faulty line is reported while the text is still at hand.
    await call("preview", { ...edited(), record, open: "" });
    showRecord(record);
  });
}

/** The record that was last shown may be from another input. */
function forgetIfGone() {
  const { count, loading } = state.project.records;
  if (!loading && state.wanted.n > Math.max(count, 1)) update({ wanted: { n: 1 } });
}

export function startRecords() {
  byId("previous").onclick = () => step(-1);
  byId("next").onclick = () => step(1);
  byId("find").onclick = find;
  byId("paste").onclick = paste;
  on("card records", showCard);
  on("records", forgetIfGone);
  forgetIfGone();
  showCard();
}
