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
  word_start:
    about: The same after a space, so that Mann is not found in Neumann.
    template: " $(surname_stem)"
  stated:
    about: The translators in the statement of responsibility.
    template: "by $(credit.translators)"
  others:
    about: All whom that statement gives a role.
    template: "by $(credit.others)"
  certainty:
    about: sure by its role or the statement; perhaps if it has no role, and the statement gives it none.
    from:
      - {text: sure, where: [{role: translator}, {stated: {contains: word_start}}]}
      - {text: perhaps, where: {role: contributor}, unless: {others: {contains: word_start}}}
