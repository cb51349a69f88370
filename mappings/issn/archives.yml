# yaml-language-server: $schema=../schemas/yarrrml.json
# Archives of a serial in the Keepers Registry (920), and the institutions that keep them.
mappings:
  resource_archive:
    sources: [[archive.csv~csv]]
    s: issn:$(issn)
    po:
      - [schema:subjectOf, $(node)~blanknode]

  archive:
    sources: [[archive.csv~csv]]
    s: $(node)~blanknode
    po:
      - [a, schema:ArchiveComponent]
      - [schema:holdingArchive, keeper:$(keeper)~iri]
      - [schema:creativeWorkStatus, $(status)]
      - [schema:abstract, $(short_extent)]
      - [schema:description, $(full_extent)]
      - [schema:temporalCoverage, $(years)]
      - [schema:dateModified, $(modified), xsd:date]
      - [schema:url, $(url), xsd:anyURI]
      - [schema:mainEntity, serial in $(node)~blanknode]

  # The serial as the keeper describes it. It has no class, lest it be taken for the ISSN resource.
  archived_serial:
    sources: [[archive.csv~csv]]
    s: serial in $(node)~blanknode
    po:
      - [schema:name, $(title)]
      - [schema:publisher, $(publisher)]
      - [schema:issn, $(first_issn)]
      - [schema:issn, $(second_issn)]

  keeper:
    sources: [[archive.csv~csv]]
    s: keeper:$(keeper)
    po:
      - [a, schema:ArchiveOrganization]
      - [schema:identifier, $(keeper)]
      - [schema:name, $(keeper_name)]
