// Light syntax colouring, a line at a time.

const COLUMN = String.raw`(?<column>\$\([^)\s]*\))`;
const NAME = String.raw`(?<name>\b[A-Za-z][\w-]*:(?=[\w$<])[\w./#-]*)`;
const DOUBLE_QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const SQL_WORDS = `select from where join left semi anti on using group order by having qualify as and or not in is null
  case when then else end with union all distinct over partition filter exists`.split(/\s+/).join("|");

const any = (flags, ...patterns) => new RegExp(patterns.join("|"), flags);
const YAML = any(
  "g",
  String.raw`(?<comment>(?<=^|\s)#.*)`,
  String.raw`(?<field>(?<=^\s*)=\w{3}(?=  ))`,
  String.raw`(?<key>(?<=^[\s-]*|[{,]\s*)[\w$][\w$ ,'-]*(?=:(?:\s|$)))`,
  String.raw`(?<string>${DOUBLE_QUOTED}|(?<![\w])'[^']*')`,
  COLUMN,
  String.raw`(?<subfield>\$[a-z0-9]+(?=[\s,\]}]|$)(?<!=\w{3}  .*))`,
  NAME,
  String.raw`(?<sign>[[\]{}]|~\w+|(?<=^\s*)-)`,
);
const GRAMMARS = {
  yml: YAML,
  yaml: YAML,
  yarrrml: YAML,
  sql: any("gi", "(?<comment>--.*)", "(?<string>'[^']*')", String.raw`(?<key>\b(?:${SQL_WORDS})\b)`),
  csv: any("g", '(?<string>"[^"]*")', "(?<key>^[^,;\t]+)", "(?<sign>[,;])"),
  ttl: any("g", String.raw`(?<comment>(?<=^|\s)#.*)`, `(?<string>${DOUBLE_QUOTED}|<[^>]*>)`, NAME),
};
const LONGEST_COLOURED = 500;

/** The line in pieces, each as [text, kind]. */
export function pieces(line, fileName) {
  const grammar = GRAMMARS[fileName.split(".").pop().toLowerCase()];
  const found = [];
  let end = 0;
  for (const match of grammar && line.length <= LONGEST_COLOURED ? line.matchAll(grammar) : []) {
    const kind = Object.keys(match.groups).find((name) => match.groups[name]);
    found.push([line.slice(end, match.index), ""], [match[0], kind]);
    end = match.index + match[0].length;
  }
  return [...found, [line.slice(end), ""]].filter(([text]) => text);
}
