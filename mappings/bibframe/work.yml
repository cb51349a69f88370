# yaml-language-server: $schema=../schemas/yarrrml.json
mappings:
  work:
    sources: [[bibframe_resource.csv~csv]]
    s: catalogue:$(id)#Work
    po:
      - [a, bf:Work]
      - [a, $(material)~iri]
      - [a, $(level)~iri]
      - p: a
        o: bf:Manuscript
        condition: {function: equal, parameters: [[str1, $(manuscript)], [str2, "yes"]]}
      - [bf:hasInstance, catalogue:$(id)#Instance~iri]
      - [bf:duration, PT$(minutes)M, xsd:duration]

  work_dates:
    sources: [[bibframe_statement.csv~csv]]
    s: catalogue:$(id)#Work
    po:
      - [bf:originDate, $(created), loctype:edtf]
      - [bf:validDate, $(valid), loctype:edtf]
      - [bf:temporalCoverage, $(period), loctype:edtf]

  work_original_date:
    sources: [[bibframe_dates.csv~csv]]
    s: catalogue:$(id)#Work
    po:
      - [bf:originDate, $(original), loctype:edtf]

  work_area:
    sources: [[bibframe_area.csv~csv]]
    s: catalogue:$(id)#Work
    condition: {function: isNull, parameters: [[str, $(capture)]]}
    po:
      - [bf:geographicCoverage, $(area)~iri]
