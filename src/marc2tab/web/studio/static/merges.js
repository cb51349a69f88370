// Why works and agents are one: the keys that join their records, and buttons that forbid it.

import { Sheet, splitRows, valueOf } from "./csv.js";
import { counted, el, figure } from "./dom.js";
import { edit, read, textOf } from "./drafts.js";
import { openFile } from "./editor.js";
import { complain, toast } from "./notices.js";
import { showRecord } from "./records.js";

/** The line comes with commas. The list may have another separator, and keeps it. */
async function forbid(list, line) {
  await read([list]);
  const sheet = new Sheet(textOf(list));
  const row = sheet.rows.length;
  splitRows(line, ",")[0].forEach((cell, column) => sheet.set(row, column, valueOf(cell)));
  edit(list, sheet.text);
  await openFile(list, { line: sheet.lines[row] });
  toast("The line is added, but not saved. Run again to see what is left.");
}

function forbidding(list, line, label) {
  const click = ({ target }) => {
    target.disabled = true;
    forbid(list, line).catch(complain);
  };
  return line && el("p.forbid", {}, el("button.small", { click }, label), el("span.soft", {}, "adds ", el("code", {}, line), ` to ${list}`));
}

function mentionRow({ file, number, id, field, cells }) {
  const link = number && el("button.link", { click: () => showRecord({ file, number }, field) }, id || `record ${number}`);
  return el("tr", {}, el("td", {}, link), el("td", {}, el("code", {}, field)), el("td", {}, el("bdi", {}, cells.join(" · "))));
}

function keyNode(list, { key, size, mentions, forbidding_line: line }, isOpen) {
  const more = size - new Set(mentions.map(({ member }) => member)).size;
  return el("details", { open: isOpen },
    el("summary", {}, el("code", {}, key), el("span.badge", {}, `joins ${figure(size)}`)),
    el("table.mentions", {}, mentions.map(mentionRow)),
    more > 0 && el("p.soft", {}, `… and ${figure(more)} more.`),
    forbidding(list, line, "Forbid this key"));
}

export function merges({ merges: all }) {
  if (!all.length) return el("p.empty", {}, "Nothing here shares a key with anything else in the input.");
  return all.map(({ table, cluster, size, asked, list, keys, keys_left_out: rest, forbidding_line: line }) => el("article", {},
    el("h4", { dir: "auto" }, [asked.field, ...asked.cells].filter(Boolean).join(" · ") || asked.member),
    el("p.soft", {}, `One of ${figure(size)} that ${table} merges into `, el("code", {}, cluster), ", by these keys:"),
    keys.map((key, at) => keyNode(list, key, at === 0)),
    rest > 0 && el("p.soft", {}, `… and ${counted(rest, "more key")}.`),
    forbidding(list, line, "Keep this one out")));
}
