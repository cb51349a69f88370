// Triples arranged as trees, for the list and the picture alike.

export const isBlank = (term) => term.startsWith("_:");
export const isText = (term) => term.startsWith('"');

/** A literal's words, and its language or datatype. */
export function textParts(term) {
  const end = term.lastIndexOf('"');
  const words = term.slice(1, end).replace(/\\(.)/g, (_, sign) => ({ n: "\n", r: "\r" })[sign] ?? sign);
  return [words, term.slice(end + 1).replace("^^", " ")];
}

/**
 * Each tree is {term, branches}, and each branch {triple, tree}. The busiest subject comes first.
 * A subject for which `nests` holds stands under the first triple that points to it.
 */
export function tripleTrees(triples, nests) {
  const said = new Map();
  for (const triple of triples) said.set(triple.terms[0], [...(said.get(triple.terms[0]) ?? []), triple]);
  const isType = (triple) => triple.terms[1] === "a";
  const subjects = [...said.keys()].sort((one, other) =>
    isBlank(one) - isBlank(other) || said.get(other).length - said.get(one).length);
  const placed = new Set();
  const trees = [];
  for (const subject of subjects) {
    if (placed.has(subject)) continue;
    placed.add(subject);
    const waiting = [{ term: subject }];
    trees.push(waiting[0]);
    for (const tree of waiting) {
      tree.branches = said.get(tree.term).sort((one, other) => isType(other) - isType(one)).map((triple) => {
        const term = triple.terms[2];
        if (!said.has(term) || placed.has(term) || !nests(term)) return { triple };
        placed.add(term);
        waiting.push({ term });
        return { triple, tree: waiting.at(-1) };
      });
    }
  }
  return trees;
}
