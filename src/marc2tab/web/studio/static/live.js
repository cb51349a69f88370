// After each edit: the record's triples at once, and a check of the whole folder a little later.

import { call, startJob, Unreachable } from "./api.js";
import { debounced } from "./dom.js";
import { draftTexts } from "./drafts.js";
import { notice } from "./notices.js";
import { emit, on, state, update } from "./state.js";

// Milliseconds of rest from typing.
const TYPING_PAUSE = 40;
const CHECKING_PAUSE = 1500;

let isAsking = false;
let isBehind = false;
let shownFor = "";
let quickMistakes = [];
let otherMistakes = [];
let check = null;

export const edited = () => ({ profile: state.profile, drafts: draftTexts() });

function wantedRecord() {
  return state.wanted.n > state.project.records.count ? {} : state.wanted;
}

/** One question is out at a time, so typing never piles up work. */
async function refresh() {
  isBehind = true;
  if (isAsking) return;
  isAsking = true;
  document.body.setAttribute("data-busy", "");
  while (isBehind) {
    isBehind = false;
    const question = { ...edited(), record: wantedRecord(), open: state.open };
    try {
      show(await call("preview", question), question);
      notice("preview", "");
    } catch (error) {
      if (!(error instanceof Unreachable)) notice("preview", error.message);
      update({ stale: true });
    }
  }
  isAsking = false;
  document.body.removeAttribute("data-busy");
}

function show({ card, view, stale, mistakes }, { profile, record }) {
  const subject = JSON.stringify([profile, card, record.text]);
  const isSame = subject === shownFor;
  shownFor = subject;
  quickMistakes = mistakes;
  // Unlike a file's name, a number still finds a record when the studio next runs on other input.
  if (record === state.wanted && record.file) update({ wanted: { n: card.n } });
  if (!isSame) state.selection = null;
  const isKept = isSame && (stale || JSON.stringify(view) === JSON.stringify(state.view));
  update({ card, stale, ...(isKept ? {} : { view }) });
  showMistakes();
  if (!isBehind) emit("shown");
}

function showMistakes() {
  const distinct = new Map([...quickMistakes, ...otherMistakes].map((one) => [JSON.stringify(one), one]));
  update({ mistakes: [...distinct.values()].sort((one, other) => one.warning - other.warning) });
}

const refreshSoon = debounced(TYPING_PAUSE, refresh);
const checkSoon = debounced(CHECKING_PAUSE, async () => {
  check = startJob({ kind: "check", ...edited() });
  const result = await check.outcome.catch(() => null);
  if (!result) return;
  otherMistakes = result.mistakes;
  showMistakes();
});

export function startLive() {
  on("wanted profile open", refresh);
  on("records", () => state.card || refresh());
  on("texts files", () => {
    check?.stop();
    otherMistakes = [];
    refreshSoon();
    checkSoon();
  });
  refresh();
  checkSoon();
}
