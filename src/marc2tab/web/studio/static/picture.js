// The triples as bubbles and arrows: round for a resource, square for a text.

import { el, svg } from "./dom.js";
import { tripleTrees, isBlank, isText, textParts } from "./triple_tree.js";

const ROW = 30;
const HEIGHT = 22;
const MARGIN = 14;
const PADDING = 9;
const TRUNK = 22; // From a bubble's left edge to the line that drops from it.
const BEND = 8;
const SHORTEST_ARROW = 70;
const LONGEST_SHARED_ARROW = 150;
const NARROWEST = 120;
const ruler = document.createElement("canvas").getContext("2d");

const widthOf = (text) => Math.ceil(ruler.measureText(text).width);

/** A text keeps its start, and an IRI its end. */
function cut(text, width, keepsEnd) {
  let kept = [...text].slice(...(keepsEnd ? [-200] : [0, 200]));
  if (widthOf(text) <= width) return text;
  while (kept.length > 1 && widthOf(`${kept.join("")}…`) > width) kept = keepsEnd ? kept.slice(1) : kept.slice(0, -1);
  return keepsEnd ? `…${kept.join("")}` : `${kept.join("")}…`;
}

function nameOf(term) {
  return isText(term) ? textParts(term).join("") : isBlank(term) ? "unnamed" : term.replace(/^<|>$/g, "");
}

function bubble([, predicate, term], x, y, room) {
  const label = cut(nameOf(term), Math.max(NARROWEST, room) - 2 * PADDING, !isText(term));
  const width = Math.max(2 * TRUNK, widthOf(label) + 2 * PADDING);
  const kind = isText(term) ? "text" : isBlank(term) ? "blank" : predicate === "a" ? "class" : "resource";
  const node = svg(`g.bubble.${kind}`, {},
    svg("title", {}, nameOf(term)),
    svg("rect", { x, y: y - HEIGHT / 2, width, height: HEIGHT, rx: isText(term) ? 3 : HEIGHT / 2 }),
    svg("text", { x: x + width / 2, y }, label));
  return { node, right: x + width };
}

/** All that hangs from a tree's root, which itself stays in view as the picture scrolls. */
function crown(root, edge, control) {
  const nodes = [];
  let y = -HEIGHT / 2;
  let right = edge;

  function grow({ branches }, left) {
    const [x, top] = [left + TRUNK, y + HEIGHT / 2];
    const arrow = ({ triple }) => Math.max(SHORTEST_ARROW, widthOf(triple.terms[1]) + 2 * BEND);
    const shared = Math.min(LONGEST_SHARED_ARROW, Math.max(...branches.map(arrow)));
    let bottom = top;
    for (const branch of branches) {
      const { triple, tree } = branch;
      const tip = x + Math.max(shared, arrow(branch));
      y += ROW;
      bottom = y - BEND;
      const object = bubble(triple.terms, tip, y, edge - tip);
      right = Math.max(right, object.right);
      nodes.push(control(triple, svg("g", { role: "button", "aria-label": triple.terms.slice(1).join(" ") },
        svg("rect.band", { x: x + 2, y: y - ROW / 2 - 1, width: Math.max(0, edge - x + 4), height: ROW - 1, rx: 6 }),
        svg("path", { d: `M${x} ${bottom}q0 ${BEND} ${BEND} ${BEND}H${tip - 2}m-5 -3.5l5 3.5l-5 3.5` }),
        svg("text.predicate", { x: x + BEND + 2, y: y - 4 }, triple.terms[1]),
        object.node)));
      if (tree) grow(tree, tip);
    }
    nodes.push(svg("path", { d: `M${x} ${top}V${bottom}` }));
  }

  grow(root, MARGIN);
  return svg("svg.picture", { width: right + MARGIN, height: y + ROW }, nodes);
}

/** `control` makes a triple's part of the picture choosable. */
export function picture(triples, pane, control) {
  ruler.font = `12px ${getComputedStyle(pane).fontFamily}`;
  return tripleTrees(triples, () => true).map((tree) => el("div.tree", {},
    el("h3", {}, el("span", {}, nameOf(tree.term))),
    crown(tree, pane.clientWidth - MARGIN, control)));
}
