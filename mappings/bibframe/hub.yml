# yaml-language-server: $schema=../schemas/yarrrml.json
# A Hub is a work that is known by its uniform title.
mappings:
  hub:
    sources: [[bibframe_hub.csv~csv]]
    s: $(hub)~iri
    po:
      - [a, bf:Hub]
      - p: a
        o: bf:Series
        condition: {function: equal, parameters: [[str1, $(series)], [str2, "yes"]]}
      - p: a
        o: bf:Arrangement
        condition: {function: equal, parameters: [[str1, $(arranged)], [str2, "yes"]]}
      - [bflc:marcKey, $(own_key), $(language)~lang]
      - [bf:title, title of $(hub)~blanknode]

  hub_title:
    sources: [[bibframe_hub.csv~csv]]
    s: title of $(hub)~blanknode
    po:
      - [a, bf:Title]
      - [bf:mainTitle, $(title), $(language)~lang]
      - [bf:partNumber, $(part_number), $(language)~lang]
      - [bf:partName, $(part_name), $(language)~lang]
      - [bflc:nonSortNum, $(non_filing), $(language)~lang]

  expression:
    sources: [[bibframe_hub.csv~csv]]
    s: catalogue:$(id)#Work
    condition: {function: equal, parameters: [[str1, $(expressed)], [str2, "yes"]]}
    po:
      - [bf:expressionOf, $(hub)~iri]

  related_hub:
    sources: [[bibframe_hub.csv~csv]]
    s: $(id) $(relation)~blanknode
    po:
      - [bf:associatedResource, $(hub)~iri]
