# yaml-language-server: $schema=../schemas/pages.json
# What "marc2tab serve" shows of an instance's identifiers and items.
kinds:
  Instance:
    class: bf:Instance
    namespace: catalogue:I
    search:
      - bf:identifiedBy/rdf:value
      - bf:hasItem/bf:identifiedBy/rdf:value
    sections:
      Identifiers:
        each: bf:identifiedBy
        columns:
          Kind: rdf:type
          Number: rdf:value
          Status: bf:status
          Qualifier: bf:qualifier
      Items:
        each: bf:hasItem
        columns:
          Shelf mark and barcode: bf:identifiedBy/rdf:value
      Elsewhere:
        Same as: owl:sameAs

names:
  catalogue:I: Instance $1
  "bib:": $1
  bib:OclcIdentifier: OCLC
  bf:Coden: CODEN
  bf:Doi: DOI
  bf:Ean: EAN
  bf:Isbn: ISBN
  bf:Ismn: ISMN
  bf:Issn: ISSN
  bf:IssnL: ISSN-L
  bf:Lccn: LCCN
  bf:Nbn: NBN
  bf:Urn: URN

queries:
  Identifiers by class and status: |
    SELECT ?class ?status (COUNT(*) AS ?identifiers) WHERE {
      ?identifier bf:identifies ?resource ;
        a ?class ;
        bf:status ?status .
    }
    GROUP BY ?class ?status
    ORDER BY DESC(?identifiers)
