// Finding text in the open file. In a grid, only the rows that hold it are listed.

import { byId, counted, figure, fill } from "./dom.js";
import { focusEditor, matchesIn, selectRange } from "./editor.js";
import { isGridShown, matchingRows } from "./grid.js";
import { on, state, update } from "./state.js";

const [bar, query, area] = ["find-bar", "find-query", "text"].map(byId);

function showCount() {
  if (!state.finding) return fill(byId("find-count"));
  if (isGridShown()) return fill(byId("find-count"), counted(matchingRows().length, "row"));
  const matches = matchesIn(area.value);
  const at = matches.findIndex(([start, end]) => start === area.selectionStart && end === area.selectionEnd);
  fill(byId("find-count"), at < 0 ? counted(matches.length, "match", "matches") : `${figure(at + 1)} of ${figure(matches.length)}`);
}

/** To the next match (1), the one before (-1), or the first from the caret on (0). */
function step(by) {
  const matches = isGridShown() ? [] : matchesIn(area.value);
  const match = by < 0
    ? matches.findLast(([start]) => start < area.selectionStart) ?? matches.at(-1)
    : matches.find(([start]) => start >= (by ? area.selectionEnd : area.selectionStart)) ?? matches[0];
  if (match) selectRange(...match);
  showCount();
}

export function openFind() {
  const selected = isGridShown() ? "" : area.value.slice(area.selectionStart, area.selectionEnd);
  if (selected && !selected.includes("\n")) query.value = selected;
  bar.hidden = false;
  query.focus();
  query.select();
  update({ finding: query.value });
}

function close() {
  bar.hidden = true;
  update({ finding: "" });
  focusEditor();
}

export function startFind() {
  query.oninput = () => {
    update({ finding: query.value });
    step(0);
  };
  bar.onkeydown = (event) => {
    if (event.key === "Escape") close();
    else if (event.key === "Enter" && event.target === query) step(event.shiftKey ? -1 : 1);
    else return;
    event.preventDefault();
  };
  byId("find-next").onclick = () => step(1);
  byId("find-previous").onclick = () => step(-1);
  byId("find-close").onclick = close;
  byId("find-text").onclick = openFind;
  on("finding open texts listForm", showCount);
  on("open", () => {
    bar.hidden = true;
    update({ finding: "" });
  });
}
