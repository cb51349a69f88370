# yaml-language-server: $schema=../schemas/yarrrml.json
# Every mention in a record has an IRI of its own. Where it is merged, that leads to the merged thing,
# so an IRI that was once published keeps working. Without this file the graph has no owl:sameAs.
mappings:
  former_work:
    sources: [[merged_mention.csv~csv]]
    s: catalogue:$(member)
    condition: {function: notEqual, parameters: [[str1, $(member)], [str2, $(work)]]}
    po:
      - [owl:sameAs, catalogue:$(work)~iri]

  former_agent:
    sources: [[agent_identity.csv~csv]]
    s: catalogue:$(member)
    condition: {function: notEqual, parameters: [[str1, $(member)], [str2, $(agent)]]}
    po:
      - p: owl:sameAs
        o: [catalogue:$(agent)~iri, $(address)~iri]

  agent_in_another_authority_file:
    sources: [[agent_identity.csv~csv]]
    s: $(own_address)
    condition: {function: notEqual, parameters: [[str1, $(own_address)], [str2, $(address)]]}
    po:
      - [owl:sameAs, $(address)~iri]

  former_place:
    sources: [[instance_place.csv~csv]]
    s: catalogue:$(member)
    condition: {function: notEqual, parameters: [[str1, $(member)], [str2, $(place)]]}
    po:
      - p: owl:sameAs
        o: [catalogue:$(place)~iri, $(address)~iri]
