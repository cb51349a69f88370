# yaml-language-server: $schema=../schemas/yarrrml.json
# A UDC or Dewey number is the name that an edition of its scheme gives to the serial's subject.
mappings:
  work_subject:
    sources: [[pressoo_class_number.csv~csv]]
    s: issn:$(issn)
    po:
      - [crm:P129_is_about, issn:$(issn)#Subject-$(scheme)-$(number)~iri]

  subject:
    sources: [[pressoo_class_number.csv~csv]]
    s: issn:$(issn)#Subject-$(scheme)-$(number)
    po:
      - [a, crm:E1_CRM_Entity]
      - [crm:P1_is_identified_by, issn:$(issn)#ClassNumber-$(scheme)-$(number)~iri]

  class_number:
    sources: [[pressoo_class_number.csv~csv]]
    s: issn:$(issn)#ClassNumber-$(scheme)-$(number)
    po:
      - [a, frbroo:F12_Nomen]
      - [frbroo:R33_has_content, $(number)]
      - {p: frbroo:R37i_is_stated_as_nomen_in, o: {mapping: class_number_use}}

  class_number_use:
    sources: [[pressoo_class_number.csv~csv]]
    s: issn:$(issn)#ClassNumberUse-$(scheme)-$(edition)-$(number)
    po:
      - [a, frbroo:F35_Nomen_Use_Statement]
      - [frbroo:R35_specified_by, scheme:$(scheme)-$(edition)~iri]

  scheme:
    sources: [[pressoo_class_number.csv~csv]]
    s: scheme:$(scheme)-$(edition)
    po:
      - [a, frbroo:F34_KOS]
      - [rdfs:label, $(scheme) $(edition_name)]
