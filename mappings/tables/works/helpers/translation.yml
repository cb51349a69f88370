# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each record that is or may be a translation, with what tells it from other translations.
rows: credit
columns:
  sure:
    about: The translators that have a heading, or else those in the statement.
    take: all
    join: ", "
    order: short_name
    from: [{from: translator.short_name, where: {translator.certainty: sure}}, translators]
  perhaps:
    about: Failing these, the added persons without a role, or what the statement has in their place.
    take: all
    join: ", "
    order: short_name
    where: {sure: absent}
    from: [translator.short_name, unread]
  further_originals:
    about: The titles of its other originals, as titles are compared.
    from: related_work.title_key
    take: all
    join: " + "
    where: {related_work.role: original}
  publisher_key:
    about: The publisher, as names are compared.
    from: instance_publication.first_key
