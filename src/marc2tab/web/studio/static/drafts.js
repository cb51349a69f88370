// The text of files: as it is on disk, and as it has been edited. Edits outlast a reload.

import { call, Unreachable } from "./api.js";
import { complain, notice } from "./notices.js";
import { emit, state, store, stored } from "./state.js";

const DRAFT = "draft ";
const saved = new Map(); // name → {text, version, stamp}
const drafts = new Map(); // name → {text, version, oldName}. The edit began from that version. A null text deletes.

export const isDraft = (name) => drafts.has(name);
export const draftNames = () => [...drafts.keys()].sort();
export const draftTexts = () => Object.fromEntries(draftNames().map((name) => [name, drafts.get(name).text]));
export const fileNames = () => [...new Set([...Object.keys(state.project.files), ...drafts.keys()])].sort();
export const textOf = (name) => (drafts.get(name) ?? saved.get(name))?.text;

export function isInConflict(name) {
  return drafts.has(name) && saved.has(name) && drafts.get(name).version !== saved.get(name).version;
}

// Reads and saves take turns, so that a slow read never undoes a later save.
let queue = Promise.resolve();
function inTurn(action) {
  const turn = queue.then(action);
  queue = turn.catch(() => {});
  return turn;
}

function keep(name, draft) {
  const file = saved.get(name);
  const isEdit = draft && (draft.text === null ? draft.version : !(file?.version && file.text === draft.text));
  if (isEdit) drafts.set(name, draft);
  else drafts.delete(name);
  const isKept = store(DRAFT + name, isEdit && draft);
  notice("storage", isEdit && !isKept && "This browser cannot keep your edits, so save before you reload.");
}

export function edit(name, text) {
  keep(name, { ...drafts.get(name), text, version: (drafts.get(name) ?? saved.get(name))?.version ?? null });
  emit("texts");
}

/** A renamed file is saved in the encoding that it had under its old name. */
export function noteRenaming(name, newName) {
  if (drafts.has(newName)) keep(newName, { ...drafts.get(newName), oldName: drafts.get(name)?.oldName ?? name });
}

export function discard(name) {
  keep(name, null);
  emit("texts");
}

/** Lets the next save replace that version of the file, which the user has now seen. */
export function prefer(name, version) {
  keep(name, { text: textOf(name), version });
  emit("texts");
}

/** A file may have become a link, or unreadable. Its edits can still be seen and discarded. */
function takeForMissing(error) {
  if (error instanceof Unreachable) throw error;
  complain(error);
  return { text: "", version: null };
}

/** Reads those of the files that have changed on disk, or all of them. */
export function read(names, all = false) {
  return inTurn(async () => {
    let hasNews = false;
    for (const name of names) {
      const stamp = state.project.files[name];
      const before = saved.get(name);
      if (before && before.stamp === stamp && !all) continue;
      const file = await call("read", { name }).catch(takeForMissing);
      saved.set(name, { ...file, stamp });
      hasNews ||= Boolean(before ? before.version !== file.version : drafts.has(name));
      if (drafts.has(name)) keep(name, drafts.get(name));
    }
    if (hasNews) emit("texts");
  });
}

export function save(names) {
  return inTurn(async () => {
    const sent = names.filter(isDraft).map((name) => [name, drafts.get(name)]);
    const each = (key) => Object.fromEntries(sent.map(([name, draft]) => [name, draft[key]]));
    const { versions } = await call("save", { drafts: each("text"), versions: each("version"), old_names: each("oldName") });
    for (const [name, { text }] of sent) {
      const typedSince = textOf(name);
      saved.set(name, { text: text ?? "", version: versions[name] });
      if (text === null) delete state.project.files[name];
      else state.project.files[name] ??= "new";
      keep(name, { text: typedSince, version: versions[name] });
    }
    emit("texts");
  });
}

/** Takes up the edits that this browser holds for the folder, and keeps those already made. */
export function recall() {
  for (const [name, draft] of drafts) keep(name, draft);
  for (const [key, draft] of stored()) if (key.startsWith(DRAFT)) drafts.set(key.slice(DRAFT.length), draft);
}

// Another tab of the studio has edited, saved or discarded something.
addEventListener("storage", ({ key }) => {
  if (!key?.includes(DRAFT) || !state.project) return;
  drafts.clear();
  recall();
  emit("texts");
});
