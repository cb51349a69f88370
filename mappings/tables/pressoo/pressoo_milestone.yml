# yaml-language-server: $schema=../../schemas/table.json
about: One row for the start of each serial's publication, and one for its end if it has ended.
rows: [pressoo_start, pressoo_end]
columns:
  year:
    about: The year, with u for an unknown digit. Empty if no digit is known.
    from: year
    steps: [lowercase, swap: [x, u], swap: ["?", u], match: '^[12][0-9u]{3}$']
  earliest:
    about: The first year that this can be.
    from: year
    steps: [swap: [u, "0"]]
  latest:
    about: The last year that this can be.
    from: year
    steps: [swap: [u, "9"]]
