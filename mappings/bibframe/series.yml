# yaml-language-server: $schema=../schemas/yarrrml.json
# A series as the resource states it. Its controlled form, in an 8XX, is a Hub.
mappings:
  related_series:
    sources: [[bibframe_series.csv~csv]]
    s: $(id) $(relation)~blanknode
    po:
      - [bf:associatedResource, $(node)~blanknode]

  series:
    sources: [[bibframe_series.csv~csv]]
    s: $(node)~blanknode
    po:
      - [a, bf:Series]
      - [bf:status, locvoc:mstatus/t~iri]
      - p: bf:status
        o: locvoc:mstatus/tr~iri
        condition: {function: equal, parameters: [[str1, $(traced)], [str2, "yes"]]}
      - [bf:title, $(node) title~blanknode]
      - [bf:identifiedBy, $(node) $(issn)~blanknode]

  series_title:
    sources: [[bibframe_series.csv~csv]]
    s: $(node) title~blanknode
    po:
      - [a, bf:Title]
      - [bf:mainTitle, $(title), $(language)~lang]
      - [bf:partNumber, $(part_number), $(language)~lang]
      - [bf:partName, $(part_name), $(language)~lang]

  series_issn:
    sources: [[bibframe_series.csv~csv]]
    s: $(node) $(issn)~blanknode
    po:
      - [a, bf:Issn]
      - [rdf:value, $(issn)]
