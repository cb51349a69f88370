# yaml-language-server: $schema=../../schemas/table.json
about: One row for each name of an issuing body in its original script.
for: serial
rows: ["110", "111", "710", "711", "720"]
with_880: "yes"
where: {regular_position: {other than: position}}
needs: slug
columns:
  name:
    about: The whole heading.
    from:
      - {from: $abcdgn, punctuation: isbd, unless: {tag: X11}}
      - {from: $acdegn, punctuation: isbd, where: {tag: X11}}
    steps: [clean_name]
  slug:
    about: The slug of the last body in the romanised heading.
    from: issuing_body.slug
    same: {position: regular_position}
    take: last
