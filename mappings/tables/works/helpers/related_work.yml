# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each host, and for each original after the first.
for: record_stem
rows: ["773", {from: "765", unless: {occurrence: first}}]
where: [{title: present}, {issn: present}, {$w: present}]
columns:
  role:
    about: host or original.
    from: [{text: host, where: {tag: "773"}}, text: original]
  title:
    about: Its title.
    from: [$s, $t, $p]
    steps: [before: " / ", trim_name: abbreviations]
  title_key:
    about: The same, as titles are compared.
    from: title
    steps: [title_as_key]
  issn:
    about: Its ISSN.
    from: $x
    take: first
    steps: [issn]
  key:
    about: The key of a host, which is its title with its author and imprint.
    combine: [title, $a, $d]
    where: {role: host, $ad: present, title: present}
    steps: [title_as_key]
