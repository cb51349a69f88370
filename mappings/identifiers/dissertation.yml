# yaml-language-server: $schema=../schemas/yarrrml.json
# A dissertation belongs to the record's own work. If fennica merges that, its owl:sameAs leads on.
mappings:
  thesis_instance:
    sources: [[dissertation.csv~csv]]
    s: catalogue:I$(stem)00
    po:
      - [bf:instanceOf, catalogue:$(work)~iri]

  thesis:
    sources: [[dissertation.csv~csv]]
    s: catalogue:$(work)
    po:
      - [a, bf:Work]
      - [bf:dissertation, dissertation $(work)~blanknode]

  dissertation:
    sources: [[dissertation.csv~csv]]
    s: dissertation $(work)~blanknode
    po:
      - [a, bf:Dissertation]
      - p: bf:identifiedBy
        inversepredicates: bf:identifies
        o: $(number) of dissertation $(work)~blanknode

  dissertation_identifier:
    sources: [[dissertation.csv~csv]]
    s: $(number) of dissertation $(work)~blanknode
    po:
      - [a, bf:DissertationIdentifier]
      - [rdf:value, $(number)]
      - [bf:status, bib:current~iri]
