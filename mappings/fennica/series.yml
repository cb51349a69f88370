# yaml-language-server: $schema=../schemas/yarrrml.json
# A series or a serial is a work too. With an ISSN it is a periodical, and meets the issn profile.
mappings:
  series:
    sources: [[merged_work.csv~csv]]
    s: catalogue:$(work)
    condition: {function: equal, parameters: [[str1, $(is_series)], [str2, "yes"]]}
    po:
      - [a, schema:CreativeWorkSeries]

  periodical:
    sources: [[merged_work.csv~csv]]
    s: catalogue:$(work)
    condition: {function: isNotNull, parameters: [[str, $(issn)]]}
    po:
      - [a, schema:Periodical]
      - [schema:issn, $(issn)]
      - [schema:sameAs, issn:$(issn)~iri]

  part:
    sources: [[merged_mention.csv~csv]]
    s: catalogue:$(own_work)
    condition:
      - {function: equal, parameters: [[str1, $(role)], [str2, series]]}
      - {function: notEqual, parameters: [[str1, $(work)], [str2, $(own_work)]]}
    po: &part
      - p: schema:isPartOf
        inversepredicates: schema:hasPart
        o: catalogue:$(work)~iri

  part_of_host:
    sources: [[merged_mention.csv~csv]]
    s: catalogue:$(own_work)
    condition:
      - {function: equal, parameters: [[str1, $(role)], [str2, host]]}
      - {function: notEqual, parameters: [[str1, $(work)], [str2, $(own_work)]]}
    po: *part
