# yaml-language-server: $schema=../schemas/yarrrml.json
# The Work has a node for how it was described, one for when the record was made, and one for its last change.
mappings:
  administered:
    sources: [[bibframe_admin.csv~csv]]
    s: catalogue:$(id)#Work
    po:
      - [bf:adminMetadata, [$(node)~blanknode, $(node) entered~blanknode, $(node) $(status)~blanknode]]

  description:
    sources: [[bibframe_admin.csv~csv]]
    s: $(node)~blanknode
    po:
      - [a, bf:AdminMetadata]
      - [bf:descriptionLevel, "http://id.loc.gov/ontologies/bibframe-3-0-1/~iri"]
      - [bflc:encodingLevel, locvoc:menclvl/$(level)~iri]
      - [bf:descriptionConventions, [locvoc:descriptionConventions/$(form)~iri, locvoc:descriptionConventions/$(rules)~iri]]
      - [bf:descriptionLanguage, language:$(language)~iri]
      - [bf:descriptionAuthentication, locvoc:marcauthen/$(seal)~iri]
      - [bf:identifiedBy, $(node) number $(number)~blanknode]
      - [bf:note, [$(node) $(cataloguing_source)~blanknode, $(node) $(entry_convention)~blanknode]]
      - [bflc:metadataLicensor, $(node) licensor $(licensor)~blanknode]

  entry:
    sources: [[bibframe_admin.csv~csv]]
    s: $(node) entered~blanknode
    po:
      - [a, bf:AdminMetadata]
      - [bf:status, locvoc:mstatus/n~iri]
      - [bf:date, $(entered), xsd:date]
      - [bf:agent, [$(agency_iri)~iri, $(node) agency $(agency)~blanknode]]

  change:
    sources: [[bibframe_admin.csv~csv]]
    s: $(node) $(status)~blanknode
    po:
      - [a, bf:AdminMetadata]
      - [bf:status, locvoc:mstatus/$(status)~iri]
      - [bf:date, $(changed), xsd:dateTime]
      - [bf:descriptionModifier, [$(modifier_iri)~iri, $(node) modifier $(modifier)~blanknode]]
      - p: bf:agent
        o: [$(agency_iri)~iri, $(node) agency $(agency)~blanknode]
        condition: {function: isNull, parameters: [[str, $(last_agency)]]}

  control_number:
    sources: [[bibframe_admin.csv~csv]]
    s: $(node) number $(number)~blanknode
    po:
      - [a, bf:Local]
      - [rdf:value, $(number)]
      - [bf:assigner, [$(assigner_iri)~iri, $(node) assigner $(assigner)~blanknode]]

  cataloguing_agency:
    sources: [[bibframe_admin.csv~csv]]
    s: $(node) agency $(agency)~blanknode
    po:
      - [a, bf:Agent]
      - [bf:code, $(agency)]

  modifying_agency:
    sources: [[bibframe_admin.csv~csv]]
    s: $(node) modifier $(modifier)~blanknode
    po:
      - [a, bf:Agent]
      - [bf:code, $(modifier)]

  numbering_agency:
    sources: [[bibframe_admin.csv~csv]]
    s: $(node) assigner $(assigner)~blanknode
    po:
      - [a, bf:Agent]
      - [bf:code, $(assigner)]

  cataloguing_source:
    sources: [[bibframe_admin.csv~csv]]
    s: $(node) $(cataloguing_source)~blanknode
    po:
      - [a, [bf:Note, locvoc:mnotetype/internal]]
      - [rdfs:label, $(cataloguing_source)]

  entry_convention:
    sources: [[bibframe_admin.csv~csv]]
    s: $(node) $(entry_convention)~blanknode
    po:
      - [a, [bf:Note, locvoc:mnotetype/metaentry]]
      - [rdfs:label, $(entry_convention)]

  licensor:
    sources: [[bibframe_admin.csv~csv]]
    s: $(node) licensor $(licensor)~blanknode
    po:
      - [a, bflc:MetadataLicensor]
      - [rdfs:label, $(licensor)]

  encoding_level:
    sources: [[bibframe_admin.csv~csv]]
    s: locvoc:menclvl/$(level)
    po:
      - [a, bflc:EncodingLevel]
      - [rdfs:label, $(level_label)]
