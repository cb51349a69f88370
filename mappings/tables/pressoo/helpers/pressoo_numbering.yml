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
  first_issue:
    about: What stands before the only hyphen of a formatted statement, or after "Began with".
    from:
      - {from: text, where: {ind1: "0"}, steps: [match: '^([^-]+?)\s*-[^-]*$']}
      - {from: text, steps: [match: '(?i)^began (?:and ceased )?with\b:?\s*(.+?)\s*(?:[;,.] ceased\b|;|$)']}
    steps: [trim_name: abbreviations]
  last_issue:
    about: What stands after that hyphen, or after "Ceased with". A current serial has none.
    from:
      - {from: text, where: {ind1: "0"}, steps: [match: '^[^-]*-\s*([^-]*\w[^-]*)$']}
      - {from: text, steps: [match: '(?i)(?:^|^began and |[;,.] )ceased with\b:?\s*([^;]+)']}
    unless: {008/06: c}
    steps: [trim_name: abbreviations]
