# yaml-language-server: $schema=../schemas/yarrrml.json
mappings:
  language_of_work:
    sources: [[bibframe_language.csv~csv]]
    s: catalogue:$(id)#Work
    po:
      - p: bf:language
        o: language:$(language)~iri
        condition: {function: isNull, parameters: [[str, $(part)]]}
      - [$(property), $(node) $(part)~blanknode]

  part_in_a_language:
    sources: [[bibframe_language.csv~csv]]
    s: $(node) $(part)~blanknode
    po:
      - [a, [$(class)~iri, locvoc:resourceComponents/$(part)]]
      - [bf:language, language:$(language)~iri]

  language:
    sources: [[bibframe_language.csv~csv]]
    s: language:$(language)
    po:
      - [a, bf:Language]
