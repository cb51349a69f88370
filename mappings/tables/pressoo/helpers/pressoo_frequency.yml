# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each frequency that a serial has or had. The 008 stands in for a missing 310.
for: serial
rows:
  - {from: "310", where: {$a: present}}
  - {from: "321", where: {$a: present}}
  - {from: "008", where: {310$a: absent, occurrence: first, tag: "008"}}
needs: text
columns:
  rule_name:
    about: The kind of rule, in pressoo_rules.csv.
    from: [{text: FormerFrequency, where: {tag: "321"}}, text: Frequency]
  stated:
    about: The frequency in the cataloguer's words.
    from: $a
    steps: [trim_name: abbreviations]
  coded:
    about: The current frequency by the 008, as a term of the Dublin Core vocabulary.
    from: 008CR/18
    lookup: frequencies.term
  term:
    about: Its term in the Dublin Core vocabulary, by its first words or else by the 008.
    from:
      - from: stated
        steps: [lowercase, before: ",", before: "(", swap: ["updated ", ""], swap: [irregularly, irregular]]
        lookup: frequencies.term
        by: [label, term]
        quiet: "yes"
      - {from: coded, where: [{tag: "008"}, {tag: "310", occurrence: first}]}
  text:
    about: The frequency in words.
    from: [{from: term, lookup: frequencies.label, by: term}, stated]
  note:
    about: The 310 or 321 with its dates.
    from: $ab
    punctuation: isbd
