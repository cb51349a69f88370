# yaml-language-server: $schema=schemas/yarrrml.json
# The prefixes that mappings, tables, shapes, examples and pages use, and that Turtle is written with.
prefixes:
  # Your own catalogue: what the IRIs of the bibframe, fennica and identifiers profiles start with
  catalogue: https://example.org/bib/

  # What the pressoo profile must name itself: works without an ISSN, types, names and schemes
  work: "urn:marc2tab:work:"
  type: "urn:marc2tab:type:"
  name: "urn:marc2tab:name:"
  scheme: "urn:marc2tab:scheme:"

  # Vocabularies
  bf: http://id.loc.gov/ontologies/bibframe/
  bflc: http://id.loc.gov/ontologies/bflc/
  bfmarc: http://bibfra.me/vocab/marc/
  bfrel: http://id.loc.gov/vocabulary/relators/
  bib: http://bibliotek-o.org/ontology/
  bibo: http://purl.org/ontology/bibo/
  crm: http://www.cidoc-crm.org/cidoc-crm/
  dc: http://purl.org/dc/elements/1.1/
  dct: http://purl.org/dc/terms/
  dctype: http://purl.org/dc/dcmitype/
  frbroo: http://iflastandards.info/ns/fr/frbr/frbroo/
  m2100x: http://marc21rdf.info/elements/00X/
  m213xx: http://marc21rdf.info/elements/3XX/
  madsrdf: http://www.loc.gov/mads/rdf/v1#
  owl: http://www.w3.org/2002/07/owl#
  pressoo: http://www.iflastandards.info/fr/pressoo/
  prov: http://www.w3.org/ns/prov#
  rdau: http://rdaregistry.info/Elements/u/
  rdf: http://www.w3.org/1999/02/22-rdf-syntax-ns#
  rdfs: http://www.w3.org/2000/01/rdf-schema#
  schema: http://schema.org/
  skos: http://www.w3.org/2004/02/skos/core#
  xsd: http://www.w3.org/2001/XMLSchema#

  # Lists of values
  carrier: http://id.loc.gov/vocabulary/carriers/
  content: http://id.loc.gov/vocabulary/contentTypes/
  country: http://id.loc.gov/vocabulary/countries/
  freq: http://purl.org/cld/freq/
  iso3166: "https://www.iso.org/obp/ui/#iso:code:3166:"
  language: http://id.loc.gov/vocabulary/languages/
  locagent: http://id.loc.gov/rwo/agents/
  locauth: http://id.loc.gov/authorities/
  loctype: http://id.loc.gov/datatypes/
  locvoc: http://id.loc.gov/vocabulary/
  m21terms: http://marc21rdf.info/terms/
  media: http://id.loc.gov/vocabulary/mediaTypes/
  rdacarrier: http://rdaregistry.info/termList/RDACarrierType/
  rdacontent: http://rdaregistry.info/termList/RDAContentType/
  rdamedia: http://rdaregistry.info/termList/RDAMediaType/
  udc: http://udcdata.info/

  # The ISSN International Centre
  issn: http://issn.org/resource/ISSN/
  issnl: http://issn.org/resource/ISSN-L/
  issnh: http://issn.org/resource/ISSN-H/
  issnvoc: http://issn.org/vocabularies/
  issnprop: http://issn.org/vocabularies/properties/
  idStatus: http://issn.org/vocabularies/IdentifierStatus#
  recordStatus: http://issn.org/vocabularies/RecordStatus#
  medium: http://issn.org/vocabularies/Medium#
  centre: http://issn.org/organization/ISSNCenter#
  keeper: http://issn.org/organization/keepers#
