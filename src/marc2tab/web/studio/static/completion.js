// The list of suggestions at the caret.

import { call } from "./api.js";
import { byId, debounced, el, fill } from "./dom.js";
import { draftTexts } from "./drafts.js";
import { caretPoint } from "./editor.js";
import { type } from "./indenting.js";
import { on, state } from "./state.js";

const [area, popup, list] = ["text", "suggestions", "suggestion-list"].map(byId);
// A word is being typed, or a place for one has just been opened.
const INVITES = /(?:[\w:./~$([{]|[:,-] )$/;
let offer = null; // {start, found}: where the word starts, and what may stand for it.
let chosen = -1;
let isWanted = false;
let isAsking = false;

const place = () => JSON.stringify([state.open, area.selectionStart, area.selectionEnd, area.value]);
const beforeCaret = () => area.value.slice(0, area.selectionStart);

function close() {
  [offer, isWanted, popup.hidden] = [null, false, true];
  fill(list);
  area.removeAttribute("aria-activedescendant");
}

/** One question is out at a time. An answer about a place that the caret has left is dropped. */
async function ask(isExplicit = false) {
  if (isAsking || !isWanted) return;
  isAsking = true;
  const asked = place();
  const answer = await call("complete", {
    name: state.open, before: beforeCaret(), after: area.value.slice(area.selectionEnd),
    drafts: draftTexts(), own_files: state.view?.own_files ?? [],
  }).catch(() => ({ found: [] }));
  isAsking = false;
  if (!isWanted || asked !== place()) return ask();
  const { typed, found } = answer;
  if (!found.length || (found.length === 1 && (found[0].insert || found[0].text) === typed)) return close();
  offer = { start: area.selectionStart - typed.length, found };
  fill(list, found.map(({ text, about }, at) =>
    el("div", { id: `suggestion-${at}`, role: "option", click: () => accept(at) }, el("code", {}, text), el("span", {}, about))));
  popup.hidden = false;
  // With nothing typed, or a whole word, Enter must still start a new line.
  choose(isExplicit || beforeCaret().endsWith("$(") || (typed && typed !== found[0].text) ? 0 : -1);
  position();
}

function position() {
  const { x, top, bottom } = caretPoint();
  const isAbove = innerHeight - bottom < 330 && top > innerHeight - bottom;
  popup.classList.toggle("above", isAbove);
  Object.assign(popup.style, {
    left: `${Math.max(4, Math.min(x - 24, innerWidth - popup.offsetWidth - 12))}px`,
    top: isAbove ? "auto" : `${bottom}px`,
    bottom: isAbove ? `${innerHeight - top}px` : "auto",
  });
}

function choose(at) {
  chosen = at;
  [...list.children].forEach((node, index) => node.setAttribute("aria-selected", index === at));
  list.children[Math.max(at, 0)].scrollIntoView({ block: "nearest" });
  area.setAttribute("aria-activedescendant", list.children[at]?.id ?? "");
  fill(byId("suggestion-about"), offer.found[at]?.about || "↓ chooses, Enter takes it, Esc closes");
}

/** One may have typed on since the list was made. */
function stillFits({ text, insert }) {
  const typed = beforeCaret().slice(offer.start);
  const holds = (part) => text.toLowerCase().includes(part);
  return area.selectionStart >= offer.start && typed !== (insert || text) && typed.toLowerCase().split(":").every(holds);
}

function accept(at) {
  const { text, insert } = offer.found[at];
  const rest = area.value.slice(area.selectionEnd).match(/^\w*/)[0];
  area.setSelectionRange(offer.start, area.selectionEnd + rest.length);
  type(area, insert || text);
  close();
  // A key, a prefix or "table." calls for what follows it.
  isWanted = /[:.] ?$/.test(insert || text);
  ask();
}

function press(event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const isOpen = offer && !event.isComposing;
  const canAccept = isOpen && chosen >= 0 && !event.shiftKey && stillFits(offer.found[chosen]);
  if (event.key === " " && event.ctrlKey) {
    isWanted = true;
    ask(true);
  } else if (event.key === "Escape" && offer) close();
  else if (step && isOpen) choose((Math.max(chosen, step < 0 ? 0 : -1) + step + offer.found.length) % offer.found.length);
  else if (["Enter", "Tab"].includes(event.key) && canAccept) accept(chosen);
  else return /^(Arrow|Page|Home|End|Escape|Enter|Tab)/.test(event.key) && close();
  event.preventDefault();
  event.stopImmediatePropagation();
}

export function startCompletion() {
  const askSoon = debounced(30, ask);
  area.addEventListener("keydown", press, { capture: true });
  area.addEventListener("input", ({ inputType, data }) => {
    const isTyping = (inputType === "insertText" && data?.length === 1) || (offer && inputType === "deleteContentBackward");
    if (!isTyping || !INVITES.test(beforeCaret().slice(-2)) || /\.csv$/i.test(state.open)) return close();
    isWanted = true;
    askSoon();
  });
  for (const event of ["blur", "pointerdown", "wheel"]) area.addEventListener(event, close, { passive: true });
  popup.addEventListener("mousedown", (event) => event.preventDefault());
  on("open", close);
}
