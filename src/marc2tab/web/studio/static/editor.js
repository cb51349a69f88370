// A textarea with invisible text, over a coloured copy of the lines that are in view.

import { pieces } from "./colours.js";
import { byId, counted, el, fill } from "./dom.js";
import { edit, fileNames, isDraft, read, textOf } from "./drafts.js";
import { goToRow, isGridShown } from "./grid.js";
import { enableIndenting } from "./indenting.js";
import { complain } from "./notices.js";
import { lit, select } from "./selection.js";
import { on, state, update } from "./state.js";

const area = byId("text");
const places = new Map();
const ruler = el("canvas").getContext("2d");
let shown = "";
let marked = 0;
let latestWish = 0;
let passingTab = "";

const lineHeight = () => parseFloat(getComputedStyle(area).lineHeight);
const caretLine = () => area.value.slice(0, area.selectionStart).split("\n").length;

/** A file that is opened `inPassing` gives up its tab to the next such file, unless it is edited. */
export async function openFile(name, { line = 0, selection = null, focus = false, inPassing = false } = {}) {
  if (!fileNames().includes(name)) return;
  const wish = ++latestWish;
  await read([name]).catch(complain);
  if (wish !== latestWish) return;
  let { tabs } = state;
  if (!tabs.includes(name)) {
    tabs = [...tabs.filter((tab) => !inPassing || tab !== passingTab || isDraft(tab)), name];
    if (inPassing) passingTab = name;
  }
  update({ tabs, open: name });
  if (isGridShown()) return goToRow(line, focus);
  if (line) goTo(line);
  if (selection) selectRange(...selection);
  if (focus) focusEditor();
}

export function focusEditor() {
  if (isGridShown()) goToRow(0, true);
  else area.focus({ preventScroll: true });
}

/** Where the selection starts, in the window. */
export function caretPoint() {
  const { font, paddingLeft, paddingTop } = getComputedStyle(area);
  const frame = area.getBoundingClientRect();
  ruler.font = font;
  const { width } = ruler.measureText(area.value.slice(0, area.selectionStart).split("\n").pop());
  const bottom = frame.top + parseFloat(paddingTop) + caretLine() * lineHeight() - area.scrollTop;
  return { x: frame.left + parseFloat(paddingLeft) + width - area.scrollLeft, top: bottom - lineHeight(), bottom };
}

export function selectRange(start, end) {
  goTo(area.value.slice(0, start).split("\n").length);
  area.setSelectionRange(start, end);
  const x = caretPoint().x - area.getBoundingClientRect().left + area.scrollLeft;
  area.scrollLeft = x < area.clientWidth - 80 ? 0 : x - area.clientWidth / 2;
  paint();
}

/** The start and end of each place where the text has what is being sought, in any case. */
export function matchesIn(text) {
  const sought = new RegExp(state.finding.replace(/[^\w\s]/g, (sign) => (sign < "\x80" ? `\\${sign}` : sign)), "gi");
  return state.finding ? [...text.matchAll(sought)].map(({ index, 0: found }) => [index, index + found.length]) : [];
}

/** An invisible copy of the line, in which the matches are marked. */
function matchesNode(text, caret) {
  const matches = matchesIn(text);
  return matches.length > 0 && el("span.matches", {}, matches.map(([start, end], at) =>
    [text.slice(matches[at - 1]?.[1] ?? 0, start), el(`mark.${start === caret ? "current" : ""}`, {}, text.slice(start, end))]));
}

function goTo(line) {
  const caret = area.value.split("\n").slice(0, line).join("\n").length;
  area.setSelectionRange(caret, caret);
  const top = (line - 1) * lineHeight();
  const isInView = top >= area.scrollTop && top + 3 * lineHeight() <= area.scrollTop + area.clientHeight;
  if (!isInView) area.scrollTo(0, top - area.clientHeight / 3);
  marked = line;
  paint();
}

function showText() {
  const text = textOf(state.open) ?? "";
  area.disabled = !state.open || textOf(state.open) === null;
  area.setAttribute("aria-label", `The text of ${state.open}`);
  if (shown !== state.open || text !== area.value) {
    places.set(shown, [area.selectionStart, area.scrollTop]);
    const [caret, top] = places.get(state.open) ?? [0, 0];
    [shown, marked, area.value] = [state.open, 0, text];
    area.setSelectionRange(caret, caret);
    area.scrollTo(0, top);
  }
  paint();
}

function paint() {
  if (isGridShown()) return;
  const aboveCaret = area.value.slice(0, area.selectionStart).split("\n");
  const height = lineHeight();
  const first = Math.max(0, Math.floor(area.scrollTop / height) - 1);
  const lines = area.value.split("\n").slice(first, first + Math.ceil(area.clientHeight / height) + 2);
  const litLines = new Set(lit().origins.filter((one) => one.file === shown).map((one) => one.line));
  const mistakes = state.mistakes.filter((one) => one.file === shown);
  const layer = byId("lines");
  layer.style.setProperty("--top", `${first * height - area.scrollTop}px`);
  layer.style.setProperty("--left", `${-area.scrollLeft}px`);
  fill(layer, lines.map((text, index) => {
    const number = first + index + 1;
    const mistake = mistakes.find((one) => one.line === number);
    const mood = mistake ? (mistake.warning ? "warning" : "error") : litLines.has(number) ? "lit" : "";
    const indent = text.match(/^\s*/)[0];
    const coloured = pieces(text.slice(indent.length), shown).map(([piece, kind]) => el(`span.${kind}`, {}, piece));
    return el(`div.line.${mood}.${number === marked ? "marked" : ""}`, { "data-line": number },
      el("span.number", {}, number),
      el("span.code", {}, indent, el("span.words", {}, coloured), mistake && el("span.said", {}, mistake.message),
        matchesNode(text, number === aboveCaret.length && aboveCaret.at(-1).length)));
  }));
}

function showMistakes() {
  fill(byId("mistakes"), state.mistakes.map(({ file, line, message, warning }) =>
    el(`button.choice.${warning ? "warning" : "error"}`, { click: () => openFile(file, { line, focus: true }) },
      el("code", {}, `${file}:${line}`), el("span", {}, message))));
  const errors = state.mistakes.filter((one) => !one.warning).length;
  const warnings = state.mistakes.length - errors;
  const counts = [errors && counted(errors, "error"), warnings && counted(warnings, "warning")];
  const verdict = counts.filter(Boolean).join(", ") || "No mistakes";
  byId("verdict").className = errors ? "error" : warnings ? "warning" : "sound";
  if (byId("verdict").textContent !== verdict) fill(byId("verdict"), verdict);
  paint();
}

/** The list of mistakes takes its room from the foot of the editor, where one may be typing. */
function keepCaretInView() {
  const hidden = (caretLine() + 1.5) * lineHeight() - area.scrollTop - area.clientHeight;
  if (document.activeElement === area && hidden > 0 && hidden < byId("mistakes").offsetHeight + 2 * lineHeight()) {
    area.scrollTop += hidden;
  }
  paint();
}

function followCaret() {
  if (marked === caretLine()) return;
  marked = caretLine();
  select({ file: shown, line: marked });
}

export function startEditor() {
  enableIndenting(area);
  area.addEventListener("input", () => edit(shown, area.value));
  area.addEventListener("scroll", paint);
  for (const event of ["keyup", "click"]) area.addEventListener(event, followCaret);
  new ResizeObserver(keepCaretInView).observe(area);
  on("open texts", showText);
  on("mistakes", showMistakes);
  on("selection view finding listForm", paint);
}
