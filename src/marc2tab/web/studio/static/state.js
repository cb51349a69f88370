// What the parts of the page share, and the news that they send each other.

export const state = {
  project: null, // What api/state last said.
  profile: "",
  wanted: { n: 1 }, // Which record to show.
  sought: "", // The field to light in it once it is shown, as 500 or 245$c.
  card: null, // What that record is called, and where it stands.
  view: null, // Its fields, rows and triples.
  stale: false, // Whether a mistake keeps the view from following the edits.
  mistakes: [],
  selection: null,
  open: "", // The file in the editor.
  tabs: [],
  page: "record",
  form: "list", // Of the triples: list or graph.
  listForm: "grid", // Of a code list: grid or text.
  editorWidth: 36, // In percent of the page.
  finding: "", // The text that is being sought in the open file.
  iri: "", // What the page of merges explains. Empty for all that the record mentions.
};

const REMEMBERED = ["profile", "wanted", "open", "tabs", "form", "listForm", "editorWidth"];
const listeners = {};

export function on(topics, listener) {
  for (const topic of topics.split(" ")) (listeners[topic] ??= []).push(listener);
}

export function emit(topic, detail) {
  for (const listener of listeners[topic] ?? []) listener(detail);
}

/** Each key is also the topic of a piece of news. */
export function update(changes) {
  Object.assign(state, changes);
  if (REMEMBERED.some((key) => key in changes)) {
    store("place", Object.fromEntries(REMEMBERED.map((key) => [key, state[key]])));
  }
  for (const key of Object.keys(changes)) emit(key);
}

const prefix = () => `marc2tab ${JSON.stringify(state.project.folder)} `;

/** In the browser, apart for each mappings folder. Returns whether that worked. */
export function store(key, value) {
  try {
    if (value) localStorage.setItem(prefix() + key, JSON.stringify(value));
    else localStorage.removeItem(prefix() + key);
    return true;
  } catch {
    return false;
  }
}

export function stored() {
  try {
    const own = Object.entries(localStorage).filter(([key]) => key.startsWith(prefix()));
    return new Map(own.map(([key, value]) => [key.slice(prefix().length), JSON.parse(value)]));
  } catch {
    return new Map();
  }
}
