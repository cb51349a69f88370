# yaml-language-server: $schema=../schemas/yarrrml.json
# Each title is given twice: as text on the serial, and as a node of its own.
mappings:
  resource_title:
    sources: [[title_proper.csv~csv]]
    s: issn:$(issn)
    po:
      - [bf:mainTitle, $(text)]
      - [schema:name, $(text)]
      - [bf:title, $(node)~blanknode]

  title_proper:
    sources: [[title_proper.csv~csv]]
    s: $(node)~blanknode
    po:
      - [a, bf:Title]
      - [rdf:value, $(text)]

  # The key title and its abbreviation are both titles and identifiers.
  resource_key_title:
    sources: [[key_title.csv~csv]]
    s: issn:$(issn)
    po:
      - [schema:name, $(text)]
      - [bf:title, issn:$(issn)#KeyTitle~iri]
      - [bf:identifiedBy, issn:$(issn)#KeyTitle~iri]

  key_title:
    sources: [[key_title.csv~csv]]
    s: issn:$(issn)#KeyTitle
    po:
      - [a, bf:KeyTitle]
      - [a, bf:Identifier]
      - [rdf:value, $(text)]

  resource_abbreviated_title:
    sources: [[abbreviated_title.csv~csv]]
    s: issn:$(issn)
    po:
      - [schema:alternateName, $(text)]
      - p: [bf:title, bf:identifiedBy]
        o: issn:$(issn)#AbbreviatedKeyTitle~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, key]]}

  abbreviated_key_title:
    sources: [[abbreviated_title.csv~csv]]
    s: issn:$(issn)#AbbreviatedKeyTitle
    condition: {function: equal, parameters: [[str1, $(kind)], [str2, key]]}
    po:
      - [a, bf:AbbreviatedTitle]
      - [a, bf:Identifier]
      - [rdf:value, $(text)]

  resource_variant_title:
    sources: [[variant_title.csv~csv]]
    s: issn:$(issn)
    po:
      - [schema:alternateName, $(text)]
      - [bf:title, $(node)~blanknode]

  parallel_title:
    sources: [[variant_title.csv~csv]]
    s: $(node)~blanknode
    condition: {function: equal, parameters: [[str1, $(kind)], [str2, parallel]]}
    po:
      - [a, bf:ParallelTitle]
      - [rdf:value, $(text)]

  variant_title:
    sources: [[variant_title.csv~csv]]
    s: $(node)~blanknode
    condition: {function: notEqual, parameters: [[str1, $(kind)], [str2, parallel]]}
    po:
      - [a, bf:VariantTitle]
      - [rdf:value, $(text)]
      - [bf:variantType, $(kind)]

  original_script_title:
    sources: [[original_script_title.csv~csv]]
    s: issn:$(issn)
    po:
      - [schema:alternateName, $(text)]
