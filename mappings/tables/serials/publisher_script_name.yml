# yaml-language-server: $schema=../../schemas/table.json
about: One row for each imprint that gives its first publisher in the original script too.
for: serial
rows: ["260", "264"]
with_880: "yes"
where: {field: "880"}
needs: [name, slug]
columns:
  name:
    about: The name in its original script.
    from: $b
    take: first
    steps: [publisher_name]
  slug:
    about: The slug of the romanised name.
    from: publisher.slug
    same: {position: regular_position}
