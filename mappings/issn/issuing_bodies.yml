# yaml-language-server: $schema=../schemas/yarrrml.json
# The bodies responsible for a serial's content, each under the one above it.
mappings:
  issuing_body:
    sources: [[issuing_body.csv~csv]]
    s: issn:$(issn)#IssuingBody-$(slug)
    po:
      - [a, schema:Organization]
      - [schema:name, $(name)]
      - [schema:parentOrganization, issn:$(issn)#IssuingBody-$(parent_slug)~iri]

  resource_issuing_body:
    sources: [[issuing_body.csv~csv]]
    s: issn:$(issn)
    po:
      - [bfrel:isb, issn:$(issn)#IssuingBody-$(slug)~iri]
      - [schema:contributor, issn:$(issn)#IssuingBody-$(slug)~iri]

  body_authority:
    sources: [[body_link.csv~csv]]
    s: issn:$(issn)#IssuingBody-$(slug)
    po:
      - [schema:sameAs, $(authority)~iri]

  body_script_name:
    sources: [[body_script_name.csv~csv]]
    s: issn:$(issn)#IssuingBody-$(slug)
    po:
      - [schema:alternateName, $(name)]
