# yaml-language-server: $schema=../../schemas/table.json
about: One row for each place of a publisher, distributor or manufacturer.
rows: pressoo_imprint_part
unless: {role: Place}
needs: [slug, place]
columns:
  place:
    about: The slug of a place in the body's group.
    from: pressoo_imprint_part.slug
    take: each
    where: {pressoo_imprint_part.role: Place}
    same: [field, part_of, group]
