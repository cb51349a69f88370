# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each added person or body that is, or may be, a translator.
rows: agent_heading
where: [{role: translator}, {role: [contributor, other contributor], kind: person}]
needs: certainty
columns:
  short_name:
    about: The last word of the surname, and the first initial.
    from: name
    steps: [short_names]
  surname_stem:
    about: That word without the ending that Slavic languages inflect.
    from: short_name
    steps: [match: '^\S+', replace: ['(?<=\w{4})(?:aia|aja|aya|ii|ij|[aeiy])$', ""]]
  certainty:
    about: sure by its role or the statement; perhaps if it has no role, and the statement gives it none.
    from:
      - {text: sure, where: [{role: translator}, {credit.translators: {contains: surname_stem}}]}
      - {text: perhaps, where: {role: contributor}, unless: {credit.others: {contains: surname_stem}}}
