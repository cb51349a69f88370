# yaml-language-server: $schema=../../schemas/examples.json
examples:
  each status and medium is a concept in its vocabulary:
    expect: |
      issnvoc:Medium a skos:ConceptScheme ;
        skos:prefLabel "ISSN Media List" ; skos:hasTopConcept medium:Print .
      medium:DigitalCarrier a skos:Concept ; skos:prefLabel "Digital carrier" ;
        skos:inScheme issnvoc:Medium ; skos:topConceptOf issnvoc:Medium .
      recordStatus:Cancelled skos:inScheme issnvoc:RecordStatus .
      idStatus:Cancelled skos:inScheme issnvoc:IdentifierStatus .
