# yaml-language-server: $schema=../schemas/yarrrml.json
mappings:
  item:
    sources: [[bibframe_item.csv~csv], [bibframe_address.csv~csv]]
    s: catalogue:$(id)#$(item)
    po:
      - [a, bf:Item]
      - p: bf:itemOf
        inversepredicates: bf:hasItem
        o: catalogue:$(id)#Instance~iri

  item_holder:
    sources: [[bibframe_item.csv~csv]]
    s: catalogue:$(id)#$(item)
    po:
      - [bf:heldBy, locvoc:organizations/$(holder)~iri]
