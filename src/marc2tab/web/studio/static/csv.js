// A code list as rows of cells. Cells are kept as they are written, so an edit changes only its own.

const SEPARATORS = [",", ";", "\t", "|"];

/** As the tables find it: the commonest in the heading row. Empty for a list of one column. */
function separatorOf(text) {
  for (const line of text.split("\n")) {
    const unquoted = line.replace(/"[^"]*"/g, "x").trim();
    const counts = SEPARATORS.map((separator) => unquoted.split(separator).length);
    if (Math.max(...counts) > 1) return SEPARATORS[counts.indexOf(Math.max(...counts))];
    if (unquoted && !unquoted.includes(" ")) break;
  }
  return "";
}

/** A cell's text, without the quotes around it. */
export function valueOf(written = "") {
  return written.match(/^ *"(.*)" *$/s)?.[1].replaceAll('""', '"') ?? written;
}

/** splitRows('a,"b,c"\n', ",") gives [["a", '"b,c"']]. */
export function splitRows(text, separator) {
  const end = String.raw`[${separator.replace(/[\\\]^]/, "\\$&")}\n]`;
  const cell = new RegExp(String.raw`( *"[^"]*(?:""[^"]*)*" *|[^${end.slice(1)}*)(${end}|$)`, "y");
  const rows = [[]];
  for (let match; (match = cell.exec(text)); ) {
    rows.at(-1).push(match[1]);
    if (!match[2] || (match[2] === "\n" && cell.lastIndex === text.length)) break;
    if (match[2] === "\n") rows.push([]);
  }
  return rows;
}

export class Sheet {
  constructor(text) {
    const [declaration = "", declared] = text.match(/^"?sep=(.)"?\n/) ?? [];
    const body = text.slice(declaration.length);
    this.start = declaration + body.match(/^\n*/)[0];
    this.separator = declared ?? separatorOf(body);
    this.rows = splitRows(text.slice(this.start.length), this.separator);
  }

  get text() {
    return this.start + this.rows.map((cells) => `${cells.join(this.separator)}\n`).join("");
  }

  get width() {
    return this.rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  }

  /** The line of the file on which each row starts, and then that of a further row. */
  get lines() {
    const lines = [this.start.split("\n").length];
    for (const cells of this.rows) lines.push(lines.at(-1) + cells.join("").split("\n").length);
    return lines;
  }

  set(row, column, value) {
    if (column > 0 && !this.separator) {
      this.separator = ",";
      this.rows = this.rows.map(([only]) => [this.#written(valueOf(only))]);
    }
    while (this.rows.length <= row) this.rows.push(this.rows[0].map(() => ""));
    while (this.rows[row].length < column) this.rows[row].push("");
    this.rows[row][column] = this.#written(value, row === 0);
  }

  #written(value, isHeading) {
    const signs = ['"', "\n", ...(isHeading ? SEPARATORS : this.separator)];
    return signs.some((sign) => value.includes(sign)) ? `"${value.replaceAll('"', '""')}"` : value;
  }
}
