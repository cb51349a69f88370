// Runs the reference YARRRML parser: node reference_parser.js FILE...
// Each file is read with the prefixes.yml above its folder. Prints each complaint, and fails if any.
const fs = require("fs");
const path = require("path");
const Parser = require("@rmlio/yarrrml-parser/lib/rml-generator");

const NOT_YARRRML = ["profile", "pages", "prefixes"];
console.warn = console.error = console.info = () => {};

function complaints(file) {
  const texts = [fs.readFileSync(file, "utf8")];
  const prefixes = path.join(path.dirname(file), "..", "prefixes.yml");
  if (fs.existsSync(prefixes)) texts.push(fs.readFileSync(prefixes, "utf8") + "\nmappings: {}\n");
  const parser = new Parser();
  // A join may name a mapping of another file.
  parser.mappingsAndIRIs = new Proxy({}, { get: (known, name) => (known[name] ??= []) });
  try {
    parser.convert(texts.map((yarrrml) => ({ yarrrml })));
  } catch (error) {
    return [`crash: ${error.message} ${error.snippet || ""}`];
  }
  const logged = parser.getLogger().getAll().filter((one) => one.level !== "INFO");
  return logged.map((one) => one.message);
}

for (const file of process.argv.slice(2)) {
  if (NOT_YARRRML.includes(path.parse(file).name)) continue;
  for (const text of new Set(complaints(file))) {
    console.log(`${file}: ${text}`);
    process.exitCode = 1;
  }
}
