# yaml-language-server: $schema=../../schemas/table.json
about: One row for each link from a serial to another work, with the addresses of both.
rows: pressoo_link_target
needs: target
unless: {target: {same as: issn}}
columns:
  match:
    about: The serial that another record shows to have this title.
    from: pressoo_title_match.match
    same: [scope, other_is, words]
  encoded_words:
    about: The title as it goes into an IRI.
    from: words
    steps: [percent_encode]
  target:
    about: The ISSN or other number of the other work, or else a name made of its title.
    from:
      - identifier
      - {from: match, where: {match: {other than: issn}}}
      - template: title:$(scope):$(other_is):$(encoded_words)
  other_issn:
    about: Its ISSN, if it has one.
    from: target
    unless: {target: "*:*"}
  other:
    about: Its address.
    from: [template: "issn:$(other_issn)", template: "work:$(target)"]
    steps: [expand_prefix]
  nature:
    about: serial, monograph, or work for a source in a 510 that has no ISSN.
    from:
      - {text: monograph, where: {target: "isbn:*", type: supplement}}
      - {text: work, where: {other_issn: absent, relation: Reference}}
      - text: serial
  merger_result:
    about: For a partner in a merger, the address of the serial that the two formed.
    from: this.other
    take: each
    where: {kind: merged with, this.kind: merged to form}
