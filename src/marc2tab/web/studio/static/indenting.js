// The keys that indent: Enter, Tab and Shift+Tab. After Escape, Tab leaves the editor instead.

const STEP = "  ";

export function type(area, text) {
  // Unlike setRangeText, this can be undone.
  if (document.execCommand(text ? "insertText" : "delete", false, text)) return;
  area.setRangeText(text, area.selectionStart, area.selectionEnd, "end");
  area.dispatchEvent(new Event("input"));
}

const lineStart = (area) => area.value.slice(0, area.selectionStart).lastIndexOf("\n") + 1;

function newLine(area) {
  const before = area.value.slice(lineStart(area), area.selectionStart);
  const [, indent, dash = "", rest] = before.match(/^( *)(- )?(.*)/s);
  const isComment = rest.startsWith("#");
  const startsEntries = dash && /^\w+:( |$)/.test(rest);
  const opensBlock = !isComment && /:( [|>])? *$/.test(rest);
  type(area, `\n${indent}${startsEntries ? STEP : ""}${opensBlock ? STEP : ""}`);
}

function shift(area, isBack) {
  const { selectionStart: from, selectionEnd: to, value } = area;
  if (from === to && !isBack) return type(area, STEP);
  const start = lineStart(area);
  const end = `${value}\n`.indexOf("\n", Math.max(from, to - 1));
  const before = value.slice(start, end);
  const after = isBack ? before.replace(/^ {1,2}/gm, "") : before.replace(/^(?=.)/gm, STEP);
  if (after === before) return;
  area.setSelectionRange(start, end);
  type(area, after);
  const caret = Math.max(start, from + after.length - before.length);
  area.setSelectionRange(...(from === to ? [caret, caret] : [start, start + after.length]));
}

export function enableIndenting(area) {
  let mayLeave = false;
  area.addEventListener("keydown", (event) => {
    if (event.key === "Shift") return;
    const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || event.isComposing);
    const isOurs = isPlain && (event.key === "Enter" || (event.key === "Tab" && !mayLeave));
    mayLeave = event.key === "Escape";
    if (!isOurs) return;
    event.preventDefault();
    if (event.key === "Enter") newLine(area);
    else shift(area, event.shiftKey);
  });
}
