// A code list as a grid. Only the rows in view are in the page, so a long list stays quick.

import { Sheet, splitRows, valueOf } from "./csv.js";
import { byId, el, fill } from "./dom.js";
import { edit, textOf } from "./drafts.js";
import { on, state } from "./state.js";

const ROW_HEIGHT = 26;
const MOST_UNDONE = 50;
const grid = byId("grid");
const body = byId("grid-rows");
const drawn = new Map(); // row → its node
let [shown, text, sheet] = ["", null, null];
let listed = []; // The rows below the heading that the search leaves, and an empty one to type in.
let lines = [];
let width = 0;
let history = [];
let lastCell = "";

export const isGridShown = () => /\.csv$/i.test(state.open) && state.listForm === "grid" && textOf(state.open) !== null;

/** Typing in one cell is undone in one step. */
function change(action, cell = "") {
  if (!cell || cell !== lastCell) history = [...history.slice(-MOST_UNDONE), text];
  lastCell = cell;
  action();
  [text, lines] = [sheet.text, sheet.lines];
  edit(shown, text);
}

function type(row, column, value) {
  change(() => sheet.set(row, column, value), `${row} ${column}`);
  if (listed.at(-1) === row) listed.push(row + 1);
  draw();
}

/** Cells that were copied from a spreadsheet fill the grid from here on. */
function paste(event, row, column) {
  const copied = splitRows(event.clipboardData.getData("text/plain").replace(/\r\n?/g, "\n"), "\t");
  event.preventDefault();
  if (copied.flat().length === 1) return document.execCommand("insertText", false, copied[0][0]);
  const rows = [0, ...listed].slice(listed.indexOf(row) + 1);
  change(() => copied.forEach((cells, down) => cells.forEach((cell, across) =>
    sheet.set(rows[down] ?? rows.at(-1) + down - rows.length + 1, column + across, valueOf(cell)))));
  layOut();
  focusCell(row, column);
}

function press(event, row, column) {
  if (event.isComposing) return;
  if ((event.ctrlKey || event.metaKey) && event.key === "z") {
    event.preventDefault();
    lastCell = "";
    if (history.length) edit(shown, history.pop());
    return focusCell(row, column);
  }
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
  if (!step) return;
  event.preventDefault();
  focusCell([0, ...listed][listed.indexOf(row) + 1 + step] ?? row, column);
}

function remove(row) {
  change(() => sheet.rows.splice(row, 1));
  layOut();
  focusCell(row, 0);
}

function rowNode(row) {
  const cells = Array.from({ length: width }, (_, column) => el("textarea", {
    rows: 1, wrap: "off", spellcheck: "false", dir: "auto",
    "aria-label": row ? `${valueOf(sheet.rows[0][column])}, line ${lines[row]}` : `Heading ${column + 1}`,
    input: ({ target }) => type(row, column, target.value),
    keydown: (event) => press(event, row, column),
    paste: (event) => paste(event, row, column),
  }, valueOf(sheet.rows[row]?.[column])));
  const button = row
    ? el("button", { title: "Delete this row", "aria-label": `Delete line ${lines[row]}`, tabindex: -1, click: () => remove(row) }, "×")
    : el("button", { title: "Add a column", "aria-label": "Add a column", click: addColumn }, "+");
  return el("div.grid-row", {}, el("div.gutter", {}, button, el("span", {}, lines[row])), cells);
}

function addColumn() {
  change(() => sheet.set(0, width, `column_${width + 1}`));
  layOut();
  focusCell(0, width - 1);
}

function draw() {
  const first = Math.max(0, Math.floor(grid.scrollTop / ROW_HEIGHT) - 2);
  const inView = listed.slice(first, first + Math.ceil(grid.clientHeight / ROW_HEIGHT) + 4);
  body.style.height = `${listed.length * ROW_HEIGHT}px`;
  for (const [row, node] of drawn) {
    if (row === 0 || inView.includes(row) || node.contains(document.activeElement)) continue;
    node.remove();
    drawn.delete(row);
  }
  inView.forEach((row, at) => {
    if (drawn.has(row)) return;
    const node = rowNode(row);
    node.style.top = `${(first + at) * ROW_HEIGHT}px`;
    // In their order, so that Tab goes on to the next row.
    const next = Math.min(...[...drawn.keys()].filter((other) => other > row));
    body.insertBefore(node, drawn.get(next) ?? null);
    drawn.set(row, node);
  });
  for (const [row, node] of drawn) {
    const mistake = state.mistakes.find((one) => one.file === shown && one.line === lines[row]);
    node.className = `grid-row ${mistake ? (mistake.warning ? "warning" : "error") : ""}`;
  }
}

/** The rows with the text that is being sought. */
export function matchingRows() {
  const sought = state.finding.toLowerCase();
  const holds = (cells) => !sought || cells.some((cell) => valueOf(cell).toLowerCase().includes(sought));
  return sheet.rows.flatMap((cells, row) => (row > 0 && holds(cells) ? [row] : []));
}

function layOut() {
  [width, lines, listed] = [sheet.width, sheet.lines, [...matchingRows(), sheet.rows.length]];
  const longest = (column) => sheet.rows.reduce((most, cells) => Math.max(most, cells[column]?.length ?? 0), 8);
  const widths = Array.from({ length: width }, (_, column) => `${Math.min(longest(column), 40) + 3}ch`);
  grid.style.setProperty("--columns", `${widths.slice(0, -1).join(" ")} minmax(${widths.at(-1)}, 1fr)`);
  drawn.clear();
  drawn.set(0, rowNode(0));
  fill(byId("grid-head"), drawn.get(0));
  fill(body);
  draw();
}

function focusCell(row, column, takeFocus = true) {
  const top = listed.indexOf(row) * ROW_HEIGHT;
  if (top >= 0) grid.scrollTop = Math.min(top, Math.max(grid.scrollTop, top + 3 * ROW_HEIGHT - grid.clientHeight));
  draw();
  const cell = drawn.get(row)?.querySelectorAll("textarea")[column];
  if (!takeFocus) return;
  cell?.focus();
  cell?.select();
}

/** Without a line, to the first row in view. */
export function goToRow(line, takeFocus) {
  const row = line ? lines.findLastIndex((first) => first <= line) : listed[Math.ceil(grid.scrollTop / ROW_HEIGHT)];
  focusCell(Math.max(row ?? 0, 0), 0, takeFocus);
}

function show() {
  grid.hidden = !isGridShown();
  const now = textOf(state.open) ?? "";
  if (grid.hidden) text = null;
  if (grid.hidden || (shown === state.open && now === text)) return;
  if (shown !== state.open || text === null) [history, lastCell, grid.scrollTop] = [[], "", 0];
  [shown, text, sheet] = [state.open, now, new Sheet(now)];
  layOut();
}

export function startGrid() {
  const ifShown = (action) => () => grid.hidden || action();
  grid.style.setProperty("--row", `${ROW_HEIGHT}px`);
  grid.addEventListener("scroll", ifShown(draw));
  new ResizeObserver(ifShown(draw)).observe(grid);
  on("open texts listForm", show);
  on("mistakes", ifShown(draw));
  on("finding", ifShown(() => {
    grid.scrollTop = 0;
    layOut();
  }));
}
