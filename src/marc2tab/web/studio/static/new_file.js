// Starting files: one from a template, or a table and a mapping for what nothing reads yet.

import { call } from "./api.js";
import { ask, byId, fill } from "./dom.js";
import { draftNames, edit } from "./drafts.js";
import { openFile } from "./editor.js";
import { isTable, stem, tableOptions } from "./file_names.js";
import { edited } from "./live.js";
import { complain } from "./notices.js";
import { state } from "./state.js";

async function begin(files) {
  for (const { name, text } of files) edit(name, text);
  const { name, selection } = files.at(-1);
  await openFile(name, { selection, focus: true });
}

export function newFile(tag = "") {
  const form = byId("new-dialog").querySelector("form");
  const latest = [state.open, ...draftNames()].find(isTable) ?? "";
  form.reset();
  form.elements.tag.value = tag;
  fill(form.elements.table, tableOptions(stem(latest)));
  form.onchange = () => form.querySelectorAll("[data-kind]").forEach((label) => {
    label.hidden = label.dataset.kind !== form.elements.kind.value;
  });
  form.onchange();
  ask(byId("new-dialog"), async (answers) => {
    const file = await call("new", { ...edited(), wish: Object.fromEntries(answers) });
    byId("new-dialog").close();
    await begin([file]);
  });
  form.elements.name.focus();
}

/** Without a code, the whole field. */
export async function mapField(tag, code = "") {
  try {
    const { files } = await call("map", { ...edited(), tag, code });
    await begin(files);
  } catch (error) {
    complain(error);
  }
}
