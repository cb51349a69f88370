// The record as MARC, and as the rows that the tables make of it.

import { byId, counted, el, fill, reveal } from "./dom.js";
import { openFile } from "./editor.js";
import { mapField } from "./new_file.js";
import { lit, select } from "./selection.js";
import { on, state } from "./state.js";

const UNUSED = "Nothing reads this";
let fields = [];
let rows = [];

const withBlanks = (text) => text.split(/( +)/).map((part) =>
  (part.startsWith(" ") ? el("span.blank", {}, "_".repeat(part.length)) : part));

function fieldNode({ tag, position, indicators, data, subfields, unused }) {
  const parts = subfields.map(({ code, text, unused: isUnused }) => [
    el(`span.subfield.${isUnused && !unused ? "unused" : ""}`, { "data-name": tag + code, title: isUnused && UNUSED },
      el("b", {}, `$${code}`), el("bdi", {}, text)),
    " ",
  ]);
  return el(`button.choice.field.${unused ? "unused" : ""}`, { title: unused && UNUSED, click: () => select({ position }) },
    el("code.tag", {}, tag),
    el("code.indicators", {}, withBlanks(indicators)),
    el("span.content", {}, parts.length ? parts : el("code", {}, withBlanks(data))),
    unused && el("span.unseen", {}, UNUSED));
}

function tableNode({ name, about, file, rows: own }) {
  const rowNode = ({ position, field, cells }) => {
    const click = () => {
      select({ table: name, position });
      openFile(file, { inPassing: true });
    };
    const node = el("button.choice.row", { click }, el("code.tag", {}, field),
      el("span.cells", {}, cells.map(([column, value]) => el("span", {}, el("i", {}, column), el("bdi", {}, value)))));
    rows.push({ table: name, file, position, node });
    return node;
  };
  return el("div.table", {}, el("h3", { title: about }, name), el("div", {}, own.map(rowNode)));
}

function show() {
  const { view } = state;
  rows = [];
  fields = (view?.fields ?? []).map((field) => ({ ...field, node: fieldNode(field) }));
  fill(byId("marc"), fields.map(({ node }) => node));
  fill(byId("rows"), view?.tables.length ? view.tables.map(tableNode) : el("p.empty", {}, "No rows."));
  const unused = fields.filter((field) => field.unused).length;
  fill(byId("unused"), unused > 0 && el("span.legend", {}, `${counted(unused, "field")} that nothing reads`));
  fill(byId("row-count"), rows.length > 0 && rows.length);
  light();
  // While a table is being edited, its rows are what one is watching.
  reveal(byId("rows"), rows.filter(({ file }) => file === state.open).map(({ node }) => node));
}

/** Under the chosen field, a button for each part of it that nothing reads. */
function offerMapping(field) {
  const codes = [...new Set(field?.subfields.filter(({ unused }) => unused).map(({ code }) => code))];
  const button = (code, label) => el(`button.small.${code ? "" : "primary"}`, {
    title: `Start a table and a mapping for ${field.tag}${code && "$"}${code}`,
    click: ({ target }) => {
      target.disabled = true;
      mapField(field.tag, code);
    },
  }, label);
  fill(byId("unread"), (field?.unused || codes.length > 0) && [
    el("p.soft", {}, "Put into the graph:"),
    field.unused && button("", `Field ${field.tag}`),
    codes.map((code) => button(code, `${field.tag}$${code}`)),
  ]);
}

function light() {
  const { origins } = lit();
  const { position: chosen, table: chosenTable } = state.selection ?? {};
  const isChosen = typeof chosen === "number";
  offerMapping(fields.find(({ position }) => position === chosen));
  for (const { position, node } of fields) {
    const own = isChosen ? [] : origins.filter((one) => one.positions.includes(position));
    node.classList.toggle("lit", position === chosen || own.length > 0);
    for (const part of node.querySelectorAll(".subfield")) {
      part.classList.toggle("lit", own.some((one) => one.subfields.includes(part.dataset.name)));
    }
  }
  for (const { table, position, node } of rows) {
    const isSource = (one) => one.tables.includes(table) && (position === null || one.positions.includes(position));
    const isChosenRow = position === chosen && table === (chosenTable ?? table);
    node.classList.toggle("lit", chosen === undefined ? origins.some(isSource) : isChosenRow);
  }
  for (const pane of [byId("marc"), byId("rows")]) reveal(pane, pane.querySelectorAll(".choice.lit"));
}

/** A report that leads to a record also names the field that it means. */
function seek() {
  const { sought } = state;
  const field = sought && fields.find(({ tag, subfields }) =>
    sought.startsWith(tag) && (sought[3] !== "$" || subfields.some(({ code }) => code === sought[4])));
  state.sought = "";
  if (field) select({ position: field.position });
}

export function startFields() {
  on("view", show);
  on("shown", seek);
  on("selection", light);
}
