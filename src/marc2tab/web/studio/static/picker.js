// A dialog that narrows a list as one types. Records and files both use it.

import { byId, el, fill } from "./dom.js";

const dialog = byId("picker");
const query = byId("picker-query");
const found = byId("picker-found");
let listed = Promise.resolve();

/** `search` gives the nodes to list for a query. Clicking a `.choice` closes the dialog. */
export function pick(prompt, search) {
  if (document.querySelector("dialog[open]")) return;
  async function list() {
    const asked = query.value;
    const nodes = await search(asked).catch((error) => [el("p.empty", {}, error.message)]);
    if (asked !== query.value) return;
    fill(found, nodes.length ? nodes : el("p.empty", {}, "Nothing matches."));
    found.scrollTop = 0;
  }
  Object.assign(query, { value: "", placeholder: prompt, oninput: () => { listed = list(); } });
  for (const node of [dialog, query]) node.setAttribute("aria-label", prompt);
  fill(found);
  dialog.showModal();
  listed = list();
}

query.addEventListener("keydown", async (event) => {
  if (event.key === "Escape") dialog.close();
  if (!["Enter", "ArrowDown"].includes(event.key)) return;
  event.preventDefault();
  await listed;
  found.querySelector(".choice")?.[event.key === "Enter" ? "click" : "focus"]();
});
dialog.addEventListener("click", ({ target }) => {
  if (target === dialog || target.closest(".choice")) dialog.close();
});
