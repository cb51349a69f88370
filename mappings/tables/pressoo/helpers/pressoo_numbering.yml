# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each 362 of a serial, with the first and last issues that it names.
for: serial
rows: "362"
needs: text
columns:
  text:
    about: The statement.
    from: $a
    steps: [trim_isbd]
  run:
    about: A formatted statement, without a closing remark. "Nachgewiesen" tells only which issues were seen.
    from: text
    where: {ind1: "0"}
    unless: {text: Nachgewiesen*}
    steps: [before: "; damit", before: "; mehr nicht"]
  first_issue:
    about: What stands before the only hyphen or the first " - " of that, or after "Began with".
    from:
      - {from: run, where: {run: "* -*"}, steps: [before: " -", before: ";", match: '^[^-]+$']}
      - {from: run, steps: [match: '^([^-]+)-[^-]*$']}
      - {from: text, steps: [match: '(?i)^began (?:and ceased )?with\b:?\s*(.+?)\s*(?:[;,.] ceased\b|;|$)']}
    steps: [trim_name: abbreviations]
  last_issue:
    about: What stands after the only hyphen or the last " - ", or after "Ceased with". A current serial has none.
    from:
      - {from: run, steps: [match: '(?:^[^-]*-| - )([^-]*\w[^-]*)$']}
      - {from: text, steps: [match: '(?i)(?:^|^began and |[;,.] )ceased with\b:?\s*([^;]+)']}
    unless: {008/06: c}
    steps: [trim_name: abbreviations]
