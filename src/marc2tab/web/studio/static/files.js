// Around the editor: its tabs, and opening, reviewing and saving files.

import { call } from "./api.js";
import { ask, byId, counted, el, fill } from "./dom.js";
import * as drafts from "./drafts.js";
import { openFile } from "./editor.js";
import { baseName, grouped, stem } from "./file_names.js";
import { openFind } from "./find.js";
import { newFile } from "./new_file.js";
import { complain, notice, toast } from "./notices.js";
import { pick } from "./picker.js";
import { offerProject } from "./project.js";
import { on, state, update } from "./state.js";

function showTabs() {
  const names = drafts.fileNames();
  const tabs = [...new Set([...state.tabs, ...drafts.draftNames()])].filter((name) => names.includes(name));
  if (tabs.join("\n") !== state.tabs.join("\n")) return update({ tabs });
  if (state.open && !tabs.includes(state.open)) {
    update({ open: "" });
    return openFile(tabs.at(-1));
  }
  fill(byId("tabs"), tabs.map((name) => {
    const isOpen = name === state.open;
    const isFaulty = state.mistakes.some((one) => one.file === name && !one.warning);
    const hasNamesake = tabs.some((other) => other !== name && baseName(other) === baseName(name));
    const label = hasNamesake ? name.split("/").slice(-2).join("/") : baseName(name);
    const close = () => update({ tabs: tabs.filter((other) => other !== name) });
    return el(`div.tab.${isOpen ? "open" : ""}.${isFaulty ? "error" : ""}.${drafts.textOf(name) === null ? "deleted" : ""}`, {},
      el("button", { title: name, "aria-current": isOpen, click: () => openFile(name, { focus: true }) }, label),
      drafts.isDraft(name)
        ? el("span.dot", { title: "Not saved", role: "img", "aria-label": "not saved" })
        : tabs.length > 1 && el("button.close", { "aria-label": `Close ${name}`, click: close }, "×"));
  }));
  const open = byId("tabs").querySelector(".open");
  if (open) byId("tabs").scrollLeft = open.offsetLeft + open.offsetWidth - byId("tabs").clientWidth;
  const unsaved = drafts.draftNames().length;
  fill(byId("save"), unsaved > 1 ? `Save ${unsaved} files` : "Save");
  byId("save").disabled = !unsaved;
  byId("discard").hidden = !drafts.isDraft(state.open);
  byId("conflict").hidden = !drafts.isInConflict(state.open);
}

const MANUAL_PAGES = [
  [/^codes\//, "tables.md#code-lists"],
  [/^steps\//, "reference/steps.md"],
  [/^tables\/.*\.sql$/, "tables.md#sql-tables"],
  [/^tables\//, "tables.md"],
  [/\/examples\//, "workbench.md#test"],
  [/pages\.yml$/, "serve.md"],
  [/\.ttl$/, "validate.md"],
  [/\.ya?(ml|rrrml)$/, "mappings.md"],
  [/^/, "studio.md"],
];

function showFileBar() {
  const { open } = state;
  const isDeleted = drafts.textOf(open) === null;
  fill(byId("file-name"), open);
  byId("manual").href = `manual/docs/${MANUAL_PAGES.find(([pattern]) => pattern.test(open))[1]}`;
  byId("list-forms").hidden = !/\.csv$/i.test(open);
  for (const button of byId("list-forms").children) button.setAttribute("aria-pressed", button.dataset.form === state.listForm);
  for (const id of ["find-text", "rename", "delete"]) byId(id).disabled = !open || isDeleted;
  byId("deleted").hidden = !isDeleted;
}

function pickFile() {
  pick("Find a mapping, table, code list or steps by name", async (query) => {
    const words = query.toLowerCase().split(/\s+/);
    return grouped((name) => words.every((word) => name.toLowerCase().includes(word))).flatMap(([heading, names]) => [
      el("h3", {}, heading),
      ...names.map((name) => el("button.choice", { click: () => openFile(name, { focus: true }) },
        el("b", {}, baseName(name), drafts.isDraft(name) && el("span.dot")), el("small", {}, name))),
    ]);
  });
}

async function review(name) {
  await drafts.read([name], true);
  const { lines, version } = await call("compare", { name, text: drafts.textOf(name) ?? "" })
    .catch(() => ({ lines: [], version: null }));
  const isInConflict = drafts.isInConflict(name);
  fill(byId("compare-heading"), isInConflict ? `${name} has changed on disk` : `Your edits to ${name}`);
  fill(byId("compare-lines"), lines.map((line) => {
    const [kind, sign] = { "+": ["added", "+"], "-": ["removed", "−"], "@": ["gap", ""] }[line[0]] ?? ["", " "];
    return el(`div.${kind}`, {}, kind === "gap" ? `line ${line.match(/\+(\d+)/)[1]}` : `${sign} ${line.slice(1)}`);
  }));
  byId("prefer-mine").hidden = !isInConflict;
  ask(byId("compare-dialog"), (_, choice) => (choice === "mine" ? drafts.prefer(name, version) : drafts.discard(name)));
}

async function saveAll() {
  const names = drafts.draftNames();
  if (!names.length) return;
  if (state.project.offer) return offerProject();
  try {
    await drafts.save(names);
    notice("complaint", "");
    toast(`Saved ${names.length > 1 ? counted(names.length, "file") : names[0]}.`);
  } catch (error) {
    complain(error);
    await drafts.read(names, true);
    await openFile(names.find(drafts.isInConflict));
  }
}

export function startFiles() {
  byId("open").onclick = pickFile;
  byId("new").onclick = () => newFile();
  byId("save").onclick = saveAll;
  byId("discard").onclick = byId("compare").onclick = () => review(state.open).catch(complain);
  addEventListener("keydown", (event) => {
    // Outside the editor, Ctrl+F stays the browser's.
    const find = byId("editor-pane").contains(event.target) && openFind;
    const action = (event.ctrlKey || event.metaKey) && !event.altKey && { s: saveAll, p: pickFile, f: find }[event.key];
    if (!action) return;
    event.preventDefault();
    if (!document.querySelector("dialog[open]")) action();
  });
  for (const button of byId("list-forms").children) button.onclick = () => update({ listForm: button.dataset.form });
  on("open texts listForm", showFileBar);
  on("tabs open texts files mistakes", showTabs);
}

/** The file to begin with: the one last open, or else a mapping of the profile. */
export function firstFile() {
  const names = drafts.fileNames();
  const own = names.filter((name) => name === `${state.profile}/${baseName(name)}` && /\.ya?(ml|rrrml)$/.test(name));
  const telling = own.find((name) => stem(name).includes("title")) ?? own[0];
  return [state.open, telling, names[0]].find((name) => names.includes(name));
}
