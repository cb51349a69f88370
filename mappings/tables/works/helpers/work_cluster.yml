# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each key of each work, with the merged work. It shows why records were merged.
cluster: work_key
member: member
key: key
order: rank
keep_apart: works_kept_apart
