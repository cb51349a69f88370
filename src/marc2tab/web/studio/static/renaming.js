// Renaming and deleting the open file. Both are unsaved edits until Save, like any other.

import { call } from "./api.js";
import { ask, byId, counted, el, fill } from "./dom.js";
import { discard, draftTexts, edit, noteRenaming, read } from "./drafts.js";
import { openFile } from "./editor.js";
import { baseName, isTable, stem } from "./file_names.js";
import { complain, toast } from "./notices.js";
import { state } from "./state.js";

/** Opens the dialog with a list of the files that read the open one. */
async function askAbout(dialog, fateOfReaders, submit) {
  const name = state.open;
  const { readers } = await call("readers", { name, drafts: draftTexts() });
  fill(dialog.querySelector("h2 span"), baseName(name));
  fill(dialog.querySelector(".readers"), readers.length
    ? [el("p", {}, `It is named in ${counted(readers.length, "file")}, ${fateOfReaders}:`),
      el("div.scroll", {}, readers.map(({ file, line }) => el("code", {}, `${file}:${line}`)))]
    : el("p", {}, "No other file names it."));
  ask(dialog, (answers) => submit(name, answers));
}

async function rename() {
  const input = byId("rename-dialog").querySelector("input");
  input.value = state.open;
  byId("nodes-warning").hidden = !isTable(state.open);
  await askAbout(byId("rename-dialog"), "where it will be changed too", async (name, answers) => {
    const to = answers.get("to").trim();
    const { drafts } = await call("rename", { name, to, drafts: draftTexts() });
    await read(Object.keys(drafts), true);
    for (const [file, text] of Object.entries(drafts)) if (file !== name) edit(file, text);
    noteRenaming(name, to);
    await openFile(to);
    edit(name, null);
    toast("Renamed. Save to make it so on disk.");
  });
  const start = state.open.lastIndexOf("/") + 1;
  input.setSelectionRange(start, start + stem(state.open).length);
}

export function startRenaming() {
  const remove = () => askAbout(byId("delete-dialog"), "which you will have to mend", (name) => edit(name, null));
  byId("rename").onclick = () => rename().catch(complain);
  byId("delete").onclick = () => remove().catch(complain);
  byId("restore").onclick = () => discard(state.open);
}
