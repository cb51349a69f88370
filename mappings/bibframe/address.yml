# yaml-language-server: $schema=../schemas/yarrrml.json
# An 856 gives the Instance an address. It also gives an Item if an online resource has several,
# or a second, electronic Instance if the record describes another form.
mappings:
  address:
    sources: [[bibframe_address.csv~csv]]
    s: catalogue:$(id)#Instance
    po:
      - p: bf:electronicLocator
        o: $(address)~iri
        condition: {function: equal, parameters: [[str1, $(leads_to)], [str2, resource]]}
      - [bf:supplementaryContent, $(id) $(supplement)~blanknode]

  contents_address:
    sources: [[bibframe_address.csv~csv]]
    s: catalogue:$(id)#Work
    condition: {function: equal, parameters: [[str1, $(leads_to)], [str2, contents]]}
    po:
      - [bf:tableOfContents, $(address)~iri]

  item_address:
    sources: [[bibframe_address.csv~csv]]
    s: catalogue:$(id)#$(item)
    po:
      - [bf:electronicLocator, $(address)~iri]

  online_version:
    sources: [[bibframe_address.csv~csv]]
    s: catalogue:$(id)#$(version)
    po:
      - [a, [bf:Instance, bf:Electronic]]
      - p: bf:instanceOf
        inversepredicates: bf:hasInstance
        o: catalogue:$(id)#Work~iri
      - [bf:electronicLocator, $(address)~iri]
      - [bf:title, $(node) $(title)~blanknode]

  online_version_title:
    sources: [[bibframe_address.csv~csv]]
    s: $(node) $(title)~blanknode
    po:
      - [a, bf:Title]
      - [bf:mainTitle, $(title)]
      - [bf:subtitle, $(subtitle)]

  supplement:
    sources: [[bibframe_address.csv~csv]]
    s: $(id) $(supplement)~blanknode
    po:
      - [a, bf:SupplementaryContent]
      - [bf:electronicLocator, $(address)~iri]
      - [bf:note, $(node) note $(note)~blanknode]

  address_noted:
    sources: [[bibframe_address.csv~csv]]
    s: catalogue:$(id)#$(noted)
    po:
      - [bf:note, $(node) note $(note)~blanknode]

  address_note:
    sources: [[bibframe_address.csv~csv]]
    s: $(node) note $(note)~blanknode
    po:
      - [a, bf:Note]
      - [rdfs:label, $(note)]
