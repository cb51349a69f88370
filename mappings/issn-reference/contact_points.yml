# yaml-language-server: $schema=../schemas/yarrrml.json
# Whom to ask at a centre, from codes/issn_centre_contacts.csv.
# Rows with the same centre and name are one contact point, so it can have several numbers.
mappings:
  centre_contact:
    sources: [[issn_centre_contact.csv~csv]]
    s: centre:$(code)
    po:
      - p: schema:contactPoint
        o: {mapping: contact_point}

  contact_point:
    sources: [[issn_centre_contact.csv~csv]]
    s: contact $(name) at centre $(code)~blanknode
    po:
      - [a, schema:ContactPoint]
      - [schema:name, $(name)]
      - [schema:email, $(email)]
      - [schema:telephone, $(telephone)]
      - [schema:faxNumber, $(fax)]
      - p: schema:contactType
        o: Main contact point
        condition: {function: equal, parameters: [[str1, $(main)], [str2, "yes"]]}
