// The record's triples, with what the edits add and remove, and where the chosen one comes from.

import { byId, counted, el, figure, fill, reveal } from "./dom.js";
import { openFile } from "./editor.js";
import { newFile } from "./new_file.js";
import { tripleTrees, isBlank, isText, textParts } from "./triple_tree.js";
import { picture } from "./picture.js";
import { explain } from "./reports.js";
import { lit, select } from "./selection.js";
import { on, state, update } from "./state.js";

const pane = byId("triples");
const SIGNS = { added: "+", removed: "−" };
let nodes = new Map();
let knownChanges = new Set();

export function termNode(term) {
  if (isBlank(term)) return el("span.term.blank", {}, "[ ]");
  if (isText(term)) {
    const [words, note] = textParts(term);
    return el("span.term.text", {}, el("bdi", {}, words), note && el("small", {}, note));
  }
  const [, prefix = "", rest] = term.match(/^([^<:]*:)?(.*)/s);
  return el("span.term.iri", { title: term }, el("span.prefix", {}, prefix), rest);
}

export function fileLink({ file, line }) {
  return el("button.link", { click: () => openFile(file, { line, focus: true }) }, line ? `${file}:${line}` : file);
}

function control(triple, node) {
  const choose = () => {
    const [{ file, line }] = triple.origins;
    select({ triple: triple.id });
    openFile(file, { line: triple.change === "removed" ? 0 : line, inPassing: true });
  };
  node.classList.add("choice", "triple", triple.change ?? "kept");
  node.addEventListener("click", choose);
  if (node instanceof SVGElement) node.addEventListener("keydown", ({ key }) => key === "Enter" && choose());
  nodes.set(triple.id, node);
  return node;
}

function branchNodes({ branches }) {
  return branches.map(({ triple, tree }) => [
    control(triple, el("button", {},
      el("span.sign", { role: triple.change && "img", "aria-label": triple.change }, SIGNS[triple.change]),
      termNode(triple.terms[1]), " ", !tree && termNode(triple.terms[2]))),
    tree && el("div.nested", {}, branchNodes(tree)),
  ]);
}

function whyButton(term) {
  const iri = state.card?.n && state.view.mergeable?.[term];
  return iri && el("button.link", { title: "Which records share this, and by which key", click: () => explain(iri) }, "Merged with what?");
}

function list(triples) {
  return tripleTrees(triples, isBlank).map((tree) =>
    el("div.subject", {}, el("h3", {}, termNode(tree.term), whyButton(tree.term)), branchNodes(tree)));
}

function changeButton(change, triples) {
  const own = triples.filter((triple) => triple.change === change);
  const showNext = () => {
    const at = own.findIndex(({ id }) => id === state.selection?.triple);
    select({ triple: own[(at + 1) % own.length].id });
  };
  const attributes = { title: `Go to the next ${change} triple`, click: showNext };
  return own.length > 0 && el(`button.badge.${change}`, attributes, SIGNS[change] + figure(own.length));
}

function show() {
  const triples = state.view?.triples ?? [];
  byId("record-page").dataset.form = state.form;
  for (const button of byId("forms").children) button.setAttribute("aria-pressed", button.dataset.form === state.form);
  nodes = new Map();
  if (!triples.length) fill(pane, el("p.empty", {}, "No triples."));
  else fill(pane, state.form === "graph" ? picture(triples, pane, control) : list(triples));
  const count = triples.filter((triple) => triple.change !== "removed").length;
  fill(byId("triple-count"), figure(count), changeButton("added", triples), changeButton("removed", triples));
  light(false);
  const changes = triples.filter((triple) => triple.change);
  const fresh = changes.filter(({ id }) => !knownChanges.has(id));
  knownChanges = new Set(changes.map(({ id }) => id));
  const added = fresh.filter(({ change }) => change === "added");
  reveal(pane, (added.length ? added : fresh).map(({ id }) => nodes.get(id)));
}

function showNotes() {
  const { passed_over: reason, problems = [] } = state.view ?? {};
  const wasOpen = byId("record-notes").querySelector("details")?.open;
  pane.classList.toggle("stale", state.stale);
  byId("keep").disabled = state.stale || !state.view?.triples.length;
  fill(byId("record-notes"),
    reason && el("p.notice", {}, `This record is passed over: ${reason}.`),
    problems.length > 0 && el("details.notice", { open: wasOpen },
      el("summary", {}, `${counted(problems.length, "problem")} in this record`),
      problems.map(({ field, value, message }) =>
        el("p", {}, el("code", {}, field), " ", value && el("q", {}, value), " ", message))));
}

function originNodes(triples, origins) {
  if (state.stale) return el("span.error", {}, "Waiting until the mistake is mended");
  const { triple, position, table } = state.selection ?? {};
  if (triple && origins.length) {
    const [{ parts, file, line }] = origins;
    const more = origins.length > 1 && ` and ${origins.length - 1} more`;
    return [parts.length > 0 && ["From ", el("b", {}, parts.join(", ")), " "], "by ", fileLink({ file, line }), more];
  }
  const field = !table && state.view?.fields.find((one) => one.position === position);
  if (field?.unused) {
    return [`Nothing reads ${field.tag}. `, el("button.link", { click: () => newFile(field.tag) }, "Start a table for it")];
  }
  if (!field && !table && !triples.size) return "Choose a triple to see where it comes from";
  return `${field ? field.tag : table ? "That row" : "That line"} gives ${counted(triples.size, "triple")}`;
}

function light(scroll = true) {
  const { triples, origins } = lit();
  for (const [id, node] of nodes) node.classList.toggle("lit", triples.has(id));
  fill(byId("origin"), originNodes(triples, origins));
  if (scroll) reveal(pane, pane.querySelectorAll(".lit"));
}

export function startTriples() {
  for (const button of byId("forms").children) button.onclick = () => update({ form: button.dataset.form });
  on("view form", show);
  on("form selection", () => light());
  on("view stale", showNotes);
  on("stale", () => light(false));
  new ResizeObserver(() => state.form === "graph" && show()).observe(byId("triples-pane"));
  show();
}
