# yaml-language-server: $schema=../schemas/yarrrml.json
mappings:
  instance:
    sources: [[bibframe_resource.csv~csv]]
    s: catalogue:$(id)#Instance
    po:
      - [a, bf:Instance]
      - [bf:instanceOf, catalogue:$(id)#Work~iri]
      - [bf:issuance, locvoc:issuance/$(issuance)~iri]

  issuance:
    sources: [[bibframe_resource.csv~csv]]
    s: locvoc:issuance/$(issuance)
    po:
      - [a, bf:Issuance]
      - [rdfs:label, $(issuance_label)]

  instance_statements:
    sources: [[bibframe_statement.csv~csv]]
    s: catalogue:$(id)#Instance
    po:
      - [bf:editionStatement, $(edition), $(language)~lang]
      - [bf:copyrightDate, $(copyright), $(language)~lang]
      - [bf:duration, $(duration), xsd:duration]
      - [bf:firstIssue, $(first_issue), $(language)~lang]
      - [bf:lastIssue, $(last_issue), $(language)~lang]
      - [bf:custodialHistory, $(history), $(language)~lang]
