# yaml-language-server: $schema=../../schemas/table.json
about: One row for each edition statement and public note. Biographies (545) are left out.
for: record_stem
rows: ["250", "500", "501", "502", "504", "505", "508", "511", "515", "518", "520", "521", "525",
  "530", "533", "534", "536", "538", "546", "550", "580", "586", "588"]
columns:
  text:
    about: The note.
    from: $a-tv
    steps: [trim_isbd]
  cleared:
    about: The note without the year of any name such as "Aho, Ann, 1950-".
    from: text
    steps: [drop_birth_years]
  withheld:
    about: yes if it has such a year, or the surname and year of birth of a living person with a heading.
    from:
      - {text: "yes", where: {text: {other than: cleared}}}
      - text: "yes"
        where:
          agent_heading.death: absent
          text: {contains: agent_heading.birth}
          cleared: {contains: agent_heading.surname}
