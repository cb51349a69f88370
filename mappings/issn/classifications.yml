# yaml-language-server: $schema=../schemas/yarrrml.json
# UDC and Dewey numbers, and the classes of the UDC Summary.
# A node is named by its serial, scheme and number, so a number given twice is one node.
mappings:
  resource_classification:
    sources: [[classification.csv~csv]]
    s: issn:$(issn)
    po:
      - [bf:classification, $(issn) $(scheme) $(number)~blanknode]

  classification:
    sources: [[classification.csv~csv]]
    s: $(issn) $(scheme) $(number)~blanknode
    po:
      - [rdf:value, $(number)]
      - p: a
        o: bf:ClassificationUdc
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, UDC]]}
      - p: a
        o: bf:ClassificationDdc
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, DDC]]}

  resource_udc_heading:
    sources: [[udc_heading.csv~csv]]
    s: issn:$(issn)
    po:
      - [schema:about, $(address)~iri]
      - [schema:keywords, $(label)]
      - [bf:classification, $(issn) UDC $(notation)~blanknode]

  resource_udc_summary:
    sources: [[udc_summary_class.csv~csv]]
    s: issn:$(issn)
    po:
      - [schema:about, udc:$(id)~iri]
      - [schema:keywords, $(label)]
      - [bf:classification, $(issn) UDC $(notation)~blanknode]

  udc_summary_number:
    sources: [[udc_heading.csv~csv], [udc_summary_class.csv~csv]]
    s: $(issn) UDC $(notation)~blanknode
    po:
      - [a, bf:ClassificationUdc]
      - [rdf:value, $(notation)]
