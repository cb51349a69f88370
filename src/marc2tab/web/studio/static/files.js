// Around the editor: its tabs, and opening, starting, reviewing and saving files.

import { call } from "./api.js";
import { ask, byId, counted, el, fill } from "./dom.js";
import * as drafts from "./drafts.js";
import { openFile } from "./editor.js";
import { edited } from "./live.js";
import { complain, notice, toast } from "./notices.js";
import { pick } from "./picker.js";
import { offerProject } from "./project.js";
import { on, state, update } from "./state.js";

const baseName = (name) => name.split("/").pop();
const stem = (name) => baseName(name).replace(/\.\w+$/, "");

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
    const close = () => update({ tabs: tabs.filter((other) => other !== name) });
    return el(`div.tab.${isOpen ? "open" : ""}.${isFaulty ? "error" : ""}`, {},
      el("button", { title: name, "aria-current": isOpen, click: () => openFile(name, { focus: true }) },
        isOpen ? name : baseName(name)),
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

/** Its rank and its heading in the list of files. The chosen profile comes first. */
function groupOf(name) {
  const [top, second] = name.split("/");
  if (top === state.profile) return second === "examples" ? [4, "Examples"] : [1, "Mappings"];
  if (top === "tables") {
    const isOthers = second !== state.profile && state.project.profiles.includes(second);
    return isOthers ? [6, `Tables of ${second}`] : [2, "Tables"];
  }
  if (top === "codes") return [3, "Code lists"];
  return state.project.profiles.includes(top) ? [6, `Profile ${top}`] : [5, "Shared by all profiles"];
}

function pickFile() {
  pick("Find a mapping, table or code list by name", async (query) => {
    const words = query.toLowerCase().split(/\s+/);
    const groups = new Map();
    for (const name of drafts.fileNames()) {
      if (!words.every((word) => name.toLowerCase().includes(word))) continue;
      const key = groupOf(name).join("");
      groups.set(key, [...(groups.get(key) ?? []), name]);
    }
    return [...groups.keys()].sort().flatMap((key) => [
      el("h3", {}, key.slice(1)),
      ...groups.get(key).map((name) => el("button.choice", { click: () => openFile(name, { focus: true }) },
        el("b", {}, baseName(name), drafts.isDraft(name) && el("span.dot")), el("small", {}, name))),
    ]);
  });
}

export function newFile(tag = "") {
  const form = byId("new-dialog").querySelector("form");
  const tables = drafts.fileNames().filter((name) => name.startsWith("tables/"));
  const latest = tables.includes(state.open) ? state.open : tables.find(drafts.isDraft);
  form.reset();
  form.elements.tag.value = tag;
  fill(form.elements.table, tables.map(stem).sort().map((name) =>
    el("option", { selected: latest && name === stem(latest) }, name)));
  form.onchange = () => form.querySelectorAll("[data-kind]").forEach((label) => {
    label.hidden = label.dataset.kind !== form.elements.kind.value;
  });
  form.onchange();
  ask(byId("new-dialog"), async (answers) => {
    const { name, text } = await call("new", { ...edited(), wish: Object.fromEntries(answers) });
    byId("new-dialog").close();
    drafts.edit(name, text);
    await openFile(name, { focus: true });
  });
  form.elements.name.focus();
}

async function review(name) {
  await drafts.read([name], true);
  const { lines, version } = await call("compare", { name, text: drafts.textOf(name) })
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
    const action = (event.ctrlKey || event.metaKey) && !event.altKey && { s: saveAll, p: pickFile }[event.key];
    if (!action) return;
    event.preventDefault();
    if (!document.querySelector("dialog[open]")) action();
  });
  on("tabs open texts files mistakes", showTabs);
}

/** The file to begin with: the one last open, or else a mapping of the profile. */
export function firstFile() {
  const names = drafts.fileNames();
  const own = names.filter((name) => groupOf(name)[0] === 1 && /\.ya?(ml|rrrml)$/.test(name));
  const telling = own.find((name) => stem(name).includes("title")) ?? own[0];
  return [state.open, telling, names[0]].find((name) => names.includes(name));
}
