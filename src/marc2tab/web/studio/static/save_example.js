// "Keep as example": the record and the ticked triples become a file of examples.

import { call } from "./api.js";
import { ask, byId, el, fill } from "./dom.js";
import { draftNames, edit, save } from "./drafts.js";
import { openFile } from "./editor.js";
import { tripleTrees, isBlank } from "./triple_tree.js";
import { edited } from "./live.js";
import { complain, toast } from "./notices.js";
import { lit } from "./selection.js";
import { state } from "./state.js";
import { termNode } from "./triples.js";

const inOrder = ({ branches }) => branches.flatMap(({ triple, tree }) => [triple, ...(tree ? inOrder(tree) : [])]);

function keep() {
  const triples = tripleTrees(state.view.triples.filter(({ change }) => change !== "removed"), isBlank).flatMap(inOrder);
  const chosen = lit().triples;
  const isTicked = ({ id, change }) => (chosen.size ? chosen.has(id) : change === "added");
  byId("keep-dialog").querySelector("form").reset();
  fill(byId("keep-triples"), triples.sort((one, other) => isTicked(other) - isTicked(one)).map((triple) =>
    el("label", {},
      el("input", { type: "checkbox", name: "triple", value: triple.id, checked: isTicked(triple) }),
      el("span", {}, triple.terms.map((term) => [termNode(term), " "])))));
  ask(byId("keep-dialog"), async (answers) => {
    const wish = { record: state.wanted, name: answers.get("name"), triples: answers.getAll("triple") };
    const { name, text } = await call("example", { ...edited(), ...wish });
    // Saved without the edits that it rests on, the example would fail.
    const mustWait = draftNames().length > 0 || state.project.offer;
    edit(name, text);
    await openFile(name);
    if (mustWait) toast("The example passes. Save it with your edits.");
    else await save([name]).then(() => toast(`The example passes, and is saved as ${name}.`), complain);
  });
}

export function startSaveExample() {
  byId("keep").onclick = keep;
}
