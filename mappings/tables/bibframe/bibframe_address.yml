# yaml-language-server: $schema=../../schemas/table.json
about: One row for each web address in an 856. Several notes give several rows.
for: bibframe_record
rows: "856"
columns:
  leads_to:
    about: The resource itself, its contents list, or something related.
    from:
      - {text: contents, where: {$3: table of contents*}}
      - {text: related, where: {ind2: "2"}}
      - text: resource
  online:
    about: yes if the record describes the online form.
    text: "yes"
    where: {008/23: [o, s]}
  usable:
    about: The field's first sound address.
    from: $u
    take: first usable
    steps: [web_address]
    quiet: "yes"
  first:
    about: yes for the record's first 856.
    text: "yes"
    where: {occurrence: first}
  last:
    about: yes for its last.
    text: "yes"
    where: {occurrence: last}
  item:
    about: How the IRI of its Item ends, if an online resource has several 856s.
    template: Item856-$(field_id)
    where: {leads_to: resource, online: "yes", usable: present}
    unless: {first: "yes", last: "yes"}
  version:
    about: How the IRI of the online Instance ends, if the record describes another form.
    template: Instance856-$(field_id)
    where: {leads_to: resource, online: absent, usable: present}
  supplement:
    about: What names the node of something related.
    from: field_id
    where: {leads_to: related, usable: present}
  title:
    about: The online Instance's title.
    from: [$3, 245$a]
    where: {version: present}
    steps: [trim_punctuation]
  subtitle:
    about: Its other title information.
    from: 245$b
    where: {version: present, $3: absent}
    steps: [trim_punctuation]
  noted:
    about: How the IRI of what the field's notes describe ends.
    from: [item, version, {text: Instance, where: {supplement: absent, leads_to: resource}}]
  address:
    about: An address.
    from: $u
    steps: [web_address]
  note:
    about: A note, or the text of a link.
    from: [{from: $yz3, where: {leads_to: related}}, $yz]
    take: each
    steps: [trim_punctuation]
