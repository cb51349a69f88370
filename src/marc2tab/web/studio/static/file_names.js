// Choosing among files: to open one, or as the table of a new mapping. The profile's own come first.

import { el } from "./dom.js";
import { fileNames, isDraft } from "./drafts.js";
import { state } from "./state.js";

export const baseName = (name) => name.split("/").pop();
export const stem = (name) => baseName(name).replace(/\.\w+$/, "");
export const isTable = (name) => /^tables\/.*\.(ya?ml|sql)$/i.test(name);

/** Its rank and its heading. */
function groupOf(name, own) {
  const [top, second] = name.split("/");
  if (top === state.profile) return second === "examples" ? [4, "Examples"] : [1, "Mappings"];
  const kind = { tables: "Tables", codes: "Code lists", steps: "Steps" }[top];
  if (kind && (own.has(name) || isDraft(name))) return [top === "tables" ? 2 : 3, `${kind} of ${state.profile}`];
  if (kind) return [6, `Other ${kind.toLowerCase()}`];
  return state.project.profiles.includes(top) ? [7, `Profile ${top}`] : [5, "Shared by all profiles"];
}

/** The files that pass the test, as [heading, names]. */
export function grouped(test) {
  const own = new Set(state.view?.own_files);
  const groups = new Map();
  for (const name of fileNames().filter(test)) {
    const key = groupOf(name, own).join("");
    groups.set(key, [...(groups.get(key) ?? []), name]);
  }
  return [...groups.keys()].sort().map((key) => [key.slice(1), groups.get(key)]);
}

export function tableOptions(selected) {
  return grouped(isTable).map(([label, names]) => el("optgroup", { label },
    names.map(stem).sort().map((name) => el("option", { selected: name === selected }, name))));
}
