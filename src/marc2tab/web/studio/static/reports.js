// The pages that run a job over all the records or examples: starting, progress, and going stale.

import { startJob } from "./api.js";
import { byId, el, fill } from "./dom.js";
import { draftNames } from "./drafts.js";
import * as contents from "./report_contents.js";
import { edited } from "./live.js";
import { on, state, update } from "./state.js";

const HEADINGS = {
  changes: ["What does this change?", "Your unsaved edits against the saved mappings, over all the records."],
  problems: ["Problems", "What a run would report about the records."],
  coverage: ["Coverage", "What the mappings leave unused, in the records and in themselves."],
  examples: ["Examples", "Whether each example of the profile still gives what it expects."],
  merges: ["Merges", "What this record's works and agents are merged with in the whole input, and by which keys."],
};
const reports = {}; // kind → {basis, job, progress, error, content}

const subject = (kind) => (kind === "merges" ? { iri: state.iri, record: state.wanted } : {});
const basis = (kind) => JSON.stringify([edited(), state.project.files, subject(kind)]);

async function run(kind) {
  reports[kind]?.job?.stop();
  const report = (reports[kind] = { basis: basis(kind), progress: { stage: "Starting" } });
  if (kind === "changes" && !draftNames().length) {
    report.content = el("p.empty", {}, "There are no unsaved edits. Edit a file, then ask again.");
    return show();
  }
  report.job = startJob({ kind, ...edited(), ...subject(kind) }, (progress) => {
    report.progress = progress;
    showState();
  });
  show();
  try {
    const result = await report.job.outcome;
    if (result) report.content = el("div", {}, contents[kind](result));
  } catch (error) {
    report.error = error.message;
  }
  report.job = null;
  show();
}

function showState() {
  for (const button of byId("pages").children) button.classList.toggle("running", Boolean(reports[button.dataset.page]?.job));
  const report = reports[state.page];
  if (!report) return;
  const { stage, done, total } = report.progress;
  fill(byId("report-run"), report.job ? "Stop" : "Run again");
  fill(byId("report-state"),
    report.job && el("label.progress", {}, `${stage}…`, el("progress", total ? { value: done, max: total } : {})),
    report.error && el("pre.failure", {}, report.error),
    report.content && report.basis !== basis(state.page) && el("p.notice", {}, "The mappings have changed since this ran."));
}

function show() {
  const { page } = state;
  for (const button of byId("pages").children) button.setAttribute("aria-current", button.dataset.page === page);
  byId("record-page").hidden = page !== "record";
  byId("report-page").hidden = page === "record";
  showState();
  if (page === "record") return;
  fill(byId("report-heading"), HEADINGS[page][0]);
  fill(byId("report-about"), page === "merges" && state.iri ? state.iri : HEADINGS[page][1]);
  if (byId("report").firstChild !== reports[page]?.content) fill(byId("report"), reports[page]?.content);
}

export const explain = (iri) => visit("merges", iri);

function visit(page, iri = "") {
  update({ iri, page });
  const report = reports[page];
  const isCurrent = report?.basis === basis(page) && (report.job || report.content);
  if (page !== "record" && !isCurrent) run(page);
}

export function startReports() {
  for (const button of byId("pages").children) button.onclick = () => visit(button.dataset.page);
  byId("ask-changes").onclick = () => visit("changes");
  byId("report-run").onclick = () => (reports[state.page].job ? reports[state.page].job.stop() : run(state.page));
  on("page", show);
  on("view", () => { byId("merges-tab").hidden = !state.view?.mergeable; });
  on("profile", () => visit(state.page));
  on("texts files", showState);
  show();
}
