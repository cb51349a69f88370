# yaml-language-server: $schema=../schemas/yarrrml.json
# The lists of record statuses, identifier statuses and media, in SKOS.
mappings:
  vocabulary:
    sources: [[codes/issn_vocabularies.csv~csv]]
    s: issnvoc:$(vocabulary)
    po:
      - [a, skos:ConceptScheme]
      - [skos:prefLabel, $(label)]

  concept:
    sources: [[codes/issn_concepts.csv~csv]]
    s: issnvoc:$(vocabulary)#$(concept)
    po:
      - [a, skos:Concept]
      - [skos:prefLabel, $(label)]
      - [skos:inScheme, issnvoc:$(vocabulary)~iri]
      - p: skos:topConceptOf
        inversepredicates: skos:hasTopConcept
        o: issnvoc:$(vocabulary)~iri
