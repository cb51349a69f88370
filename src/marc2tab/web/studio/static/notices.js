// Messages above the panes: those that stand while something is so, and those that pass.

import { byId, el } from "./dom.js";

const SECONDS_SHOWN = 5;
const standing = new Map();

/** An empty text takes the notice of that name away. */
export function notice(name, text, button) {
  if ((standing.get(name)?.text ?? "") === (text || "")) return;
  standing.get(name)?.node.remove();
  standing.delete(name);
  if (!text) return;
  const node = el("div.notice", {}, el("span", {}, text), button);
  standing.set(name, { text, node });
  byId("notices").append(node);
}

export function complain(error) {
  notice("complaint", error.message, el("button.small", { click: () => notice("complaint", "") }, "Dismiss"));
}

export function toast(text) {
  document.querySelector(".toast")?.remove();
  const node = el("div.toast", {}, text);
  byId("notices").append(node);
  setTimeout(() => node.remove(), SECONDS_SHOWN * 1000);
}
