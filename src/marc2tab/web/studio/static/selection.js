// One thing is chosen: a triple, a field, a row or a mapping line. All that belongs with it is lit.

import { state, update } from "./state.js";

/** {triple}, {position}, {table, position} or {file, line} */
export function select(selection) {
  update({ selection });
}

function fits(origin, { table, position, file, line }) {
  if (file) return origin.file === file && origin.line === line;
  const isOfField = origin.positions.includes(position);
  return table ? origin.tables.includes(table) && (isOfField || position === null) : isOfField;
}

/** The ids of the lit triples, and those of their origins that the choice concerns. */
export function lit() {
  const { selection, view } = state;
  const triples = new Set();
  const origins = [];
  for (const triple of selection && view ? view.triples : []) {
    const isChosen = triple.id === selection.triple;
    const isLive = triple.change !== "removed";
    const own = isChosen ? triple.origins : triple.origins.filter((one) => isLive && fits(one, selection));
    if (own.length) triples.add(triple.id);
    // The line that made a removed triple is gone, or now says something else.
    origins.push(...own.map((one) => (isLive ? one : { ...one, line: 0 })));
  }
  return { triples, origins };
}
