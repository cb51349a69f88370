// How the result of each job is shown.

import { counted, el, figure } from "./dom.js";
import { fileNames } from "./drafts.js";
import { openFile } from "./editor.js";
import { mapField } from "./new_file.js";
import { showRecord } from "./records.js";
import { fileLink, termNode } from "./triples.js";

export { merges } from "./merges.js";

const ROWS_AT_ONCE = 50;

const total = (number, words, mood = "") => el(`p.total.${mood}`, {}, el("b", {}, number), words);
const leftOut = (number, ...noun) => number > 0 && el("p.soft", {}, `… and ${counted(number, ...noun)} not shown.`);
const recordLink = (wanted, tag, text) => el("button.link", { click: () => showRecord(wanted, tag) }, text);
const firstRecord = (n, tag) => recordLink({ n }, tag, `record ${figure(n)}`);

/** A heading that starts with # is that of a column of numbers. Long tables grow on request. */
function table(headings, items, cells) {
  const align = (index) => (headings[index].startsWith("#") ? "figure" : "");
  const body = el("tbody");
  const more = el("button.small", { click: grow }, "Show more");
  function grow() {
    const next = items.slice(body.children.length, body.children.length + ROWS_AT_ONCE);
    body.append(...next.map((item) => el("tr", {}, cells(item).map((cell, at) => el(`td.${align(at)}`, {}, cell)))));
    more.hidden = body.children.length === items.length;
  }
  grow();
  const head = el("tr", {}, headings.map((text, at) => el(`th.${align(at)}`, {}, text.replace("#", ""))));
  return [el("table", {}, el("thead", {}, head), body), more];
}

function section(heading, count, content, open = false) {
  const summary = el("summary", {}, heading, el("span.badge", {}, figure(count)));
  return el("details", { open: open && count > 0 }, summary, count ? content : el("p.soft", {}, "None."));
}

const places = (what, items) => table([what, "Where"], items, (one) => [el("code", {}, one.text), fileLink(one)]);

/** A diff names a rule by the last folder of its path, and an edited file by the whole path. */
function labelLink(label) {
  const [, path, line] = label.match(/^(.*?)(?::(\d+))?$/s);
  const file = fileNames().find((name) => name === path) ?? fileNames().find((name) => name.endsWith(`/${path}`));
  return file ? fileLink({ file, line: Number(line ?? 0) }) : label;
}

function changedLine(change, terms, rule) {
  return el(`div.changed.${change}`, {}, el("span.sign", { role: "img", "aria-label": change }, change === "added" ? "+" : "−"),
    el("span", {}, terms.map((term) => [el("bdi", {}, term), " "])), rule);
}

function changedResource({ resource, title, records, changes, changes_left_out: rest }) {
  const lines = changes.map(({ old, new: now, part }, at) => [
    part && part !== changes[at - 1]?.part && el("h5", {}, part),
    [["removed", old], ["added", now]].map(([change, one]) => one && changedLine(change,
      [old && now && old.subject !== now.subject ? one.subject : "", one.property, one.value],
      change === "added" && one.rule && labelLink(one.rule))),
  ]);
  const links = records.map(({ file, number }) => [" · ", recordLink({ file, number }, "", `record ${figure(number)}`)]);
  return el("article", {}, el("h4", { dir: "auto" }, title ?? resource),
    el("p.soft", {}, termNode(resource), links), lines, leftOut(rest, "change"));
}

function download(page) {
  const href = URL.createObjectURL(new Blob([page], { type: "text/html" }));
  el("a", { href, download: "changes.html" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function changes(report) {
  if (!report.added && !report.removed) {
    return el("p.empty", {}, "No changes: the edited mappings give the same graph as the saved ones.");
  }
  return [
    el("div.totals", {}, total(`+${figure(report.added)}`, "triples added", "added"),
      total(`−${figure(report.removed)}`, "triples removed", "removed"), total(figure(report.resources), "resources affected")),
    el("h3", {}, "What changed"),
    report.patterns.map(({ text, values, rules, edited }) => el("article", {}, el("h4", {}, text),
      values.map(([old, now]) => [changedLine("removed", [old]), changedLine("added", [now])]),
      el("p.soft.links", {}, rules.length > 0 && "by", rules.map(labelLink),
        edited.length > 0 && "through the edit of", edited.map(labelLink)))),
    leftOut(report.patterns_left_out, "smaller pattern"),
    section("By property", report.properties.length + report.properties_left_out, [
      table(["Property", "#Added", "#Removed", "#Resources"], report.properties,
        (row) => [termNode(row.property), ...[row.added, row.removed, row.resources].map(figure)]),
      leftOut(report.properties_left_out, "property", "properties")]),
    el("h3", {}, "Some of the resources"),
    report.examples.map(changedResource),
    leftOut(report.resources_left_out, "resource"),
    el("button", { click: () => download(report.page) }, "Download this as a page to pass on"),
  ];
}

export function problems({ records, kinds }) {
  const all = kinds.reduce((sum, { count }) => sum + count, 0);
  const reasons = Object.entries(records.passed_over);
  const cells = ({ file, record_number: number, record_id: id, field, value, message }) => [
    number ? recordLink({ file, number: Number(number) }, field, id || `record ${number}`) : file,
    el("code", {}, field), el("bdi", {}, value), message,
  ];
  return [
    el("div.totals", {}, total(figure(records.read), "records read"), total(figure(records.described), "described"),
      total(figure(all), all === 1 ? "problem" : "problems", all ? "warning" : "added")),
    kinds.map(({ kind, count, first }) => section(kind[0].toUpperCase() + kind.slice(1), count,
      [table(["Record", "Field", "Value", "What is wrong"], first, cells), leftOut(count - first.length, "more", "more")],
      kinds.length === 1)),
    reasons.length > 0 && [el("h3", {}, "Records passed over"),
      table(["Why", "#Records"], reasons, ([reason, count]) => [reason, figure(count)])],
  ];
}

export function coverage({ records, unread, missing_codes: missing, unused_columns: columns, idle_rules: rules }) {
  const share = (count) => [el("meter", { value: count, max: records }), `${Math.round((100 * count) / records)}%`];
  return [
    section("Fields and subfields that no table reads", unread.length,
      table(["Field", "#Records", "Share", "First in", ""], unread, ({ tag, code, records: count, first_record: n }) => {
        const name = tag + (code && `$${code}`);
        return [el("code", {}, name), figure(count), share(count), firstRecord(n, name),
          el("button.link", { click: () => { showRecord({ n }, name); mapField(tag, code ?? ""); } }, "Put into the graph")];
      }), true),
    section("Codes that the code lists lack", missing.length,
      table(["Field", "Code", "#Records", "First in", "Code list"], missing, (one) => [
        el("code", {}, one.field), el("bdi", {}, one.value), figure(one.records),
        firstRecord(one.first_record, one.field), labelLink(one.code_list)])),
    section("Columns that nothing uses", columns.length, places("Column", columns)),
    section("Rules that made no triple", rules.length, places("Rule", rules)),
  ];
}

export function examples({ examples: all, unexercised }) {
  const failed = all.filter(({ failure }) => failure);
  const passed = all.filter(({ failure }) => !failure);
  const link = ({ file, line, text }) => el("button.link", { click: () => openFile(file, { line, focus: true }) }, text);
  return [
    el("div.totals", {}, total(figure(passed.length), "passed", "added"),
      total(figure(failed.length), "failed", failed.length ? "removed" : "")),
    failed.map((one) => el("article", {}, el("h4", {}, link(one)), el("pre", {}, one.failure))),
    unexercised.length > 0 && section("Rules that no example expects", unexercised.length, places("Rule", unexercised), true),
    section("Examples that pass", passed.length, table(["Example", "Where"], passed, (one) => [one.text, fileLink(one)]),
      !failed.length),
  ];
}
