# yaml-language-server: $schema=../schemas/yarrrml.json
mappings:
  titled:
    sources: [[bibframe_title.csv~csv]]
    s: catalogue:$(id)#$(of)
    po:
      - [bf:title, $(id) $(name)~blanknode]
      - [bf:responsibilityStatement, $(responsibility), $(language)~lang]

  title:
    sources: [[bibframe_title.csv~csv]]
    s: $(id) $(name)~blanknode
    po:
      - [a, [$(class)~iri, locvoc:vartitletype/$(type)]]
      - [bf:mainTitle, $(main), $(language)~lang]
      - [bf:subtitle, $(subtitle), $(language)~lang]
      - [bf:partNumber, $(part_number), $(language)~lang]
      - [bf:partName, $(part_name), $(language)~lang]
      - [bf:qualifier, $(qualifier), $(language)~lang]
      - [bf:date, $(date), $(language)~lang]
      - [bflc:nonSortNum, $(non_filing), $(language)~lang]
      - [bf:assigner, $(node) assigner $(assigner_code)~blanknode]

  work_titled:
    sources: [[bibframe_title.csv~csv]]
    s: catalogue:$(id)#Work
    condition: &of_245 {function: isNotNull, parameters: [[str, $(work_title)]]}
    po:
      - [bf:title, $(node)~blanknode]

  work_title:
    sources: [[bibframe_title.csv~csv]]
    s: $(node)~blanknode
    condition: *of_245
    po:
      - [a, bf:Title]
      - [bf:mainTitle, $(work_title), $(language)~lang]
      - [bflc:nonSortNum, $(non_filing), $(language)~lang]
