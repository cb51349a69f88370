# yaml-language-server: $schema=../../schemas/table.json
about: One row for each record, with its instance, its work and that work's original.
rows: record_stem
key: record
columns:
  work:
    about: The merged work.
    from: merged_mention.own_work
  originals:
    about: The works that it is a translation of.
    from: merged_mention.work
    take: all
    where: {merged_mention.role: original, merged_mention.work: {other than: work}}
  original:
    about: The original, if there is one alone.
    from: originals
    unless: {originals: "* *"}
