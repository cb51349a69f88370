# yaml-language-server: $schema=../schemas/yarrrml.json
# A translation is a work of its own, and points to its original.
mappings:
  translation:
    sources: [[record_work.csv~csv]]
    s: catalogue:$(work)
    po:
      - p: schema:translationOfWork
        inversepredicates: schema:workTranslation
        o: catalogue:$(original)~iri

  original_language:
    sources: [[work_language.csv~csv]]
    s: catalogue:$(original)
    po:
      - [schema:inLanguage, $(original_language)]
