# yaml-language-server: $schema=../schemas/yarrrml.json
# The serial work, the works that it links to, and the types that this profile coins.
mappings:
  work:
    sources: [[pressoo_work.csv~csv]]
    s: $(work)
    po:
      - [rdfs:label, $(label)]
      - p: a
        o: frbroo:F18_Serial_Work
        condition: {function: equal, parameters: [[str1, $(nature)], [str2, serial]]}
      - p: a
        o: frbroo:F19_Publication_Work
        condition: {function: equal, parameters: [[str1, $(nature)], [str2, monograph]]}
      - p: a
        o: frbroo:F1_Work
        condition: {function: equal, parameters: [[str1, $(nature)], [str2, work]]}

  work_types:
    sources: [[pressoo_resource.csv~csv]]
    s: issn:$(issn)
    po:
      - [crm:P2_has_type, m21terms:alltyp#$(status)~iri]
      - [crm:P2_has_type, m21terms:continuingtyp#$(serial_type)~iri]

  publication_status:
    sources: [[pressoo_resource.csv~csv]]
    s: m21terms:alltyp#$(status)
    po:
      - [a, crm:E55_Type]
      - [rdfs:label, $(status_name)]

  serial_type:
    sources: [[pressoo_resource.csv~csv]]
    s: m21terms:continuingtyp#$(serial_type)
    po:
      - [a, crm:E55_Type]
      - [crm:P149_is_identified_by, name:SerialType-$(serial_type)~iri]

  serial_type_name:
    sources: [[pressoo_resource.csv~csv]]
    s: name:SerialType-$(serial_type)
    po:
      - [a, crm:E75_Conceptual_Object_Appellation]
      - [rdfs:label, $(serial_type_name)]

  # They are listed in codes/pressoo_types.csv.
  own_type:
    sources: [[pressoo_type.csv~csv]]
    s: type:$(code)
    po:
      - [a, crm:E55_Type]
      - [rdfs:label, $(label)]
