# yaml-language-server: $schema=../schemas/yarrrml.json
# The record, which the profile keeps apart from the serial that it describes.
# Cancelled, suppressed and unreported ISSNs have one too.
mappings:
  record:
    sources: [[registration.csv~csv]]
    s: issn:$(issn)#Record
    po:
      - [a, schema:CreativeWork]
      - [schema:mainEntity, issn:$(issn)~iri]
      - [dct:modified, $(modified), xsd:date]
      - [bf:status, recordStatus:$(status)~iri]
      - [prov:wasAttributedTo, centre:$(centre)~iri]

  responsible_centre:
    sources: [[registration.csv~csv]]
    s: centre:$(centre)
    po:
      - [a, schema:Organization]
