# yaml-language-server: $schema=../schemas/yarrrml.json
# A translation is a work of its own, and points to its original.
mappings:
  translation:
    sources: [[merged_mention.csv~csv]]
    s: catalogue:$(own_work)
    condition:
      - {function: equal, parameters: [[str1, $(role)], [str2, original]]}
      - {function: notEqual, parameters: [[str1, $(work)], [str2, $(own_work)]]}
    po:
      - p: schema:translationOfWork
        inversepredicates: schema:workTranslation
        o: catalogue:$(work)~iri

  original_language:
    sources: [[work_language.csv~csv]]
    s: catalogue:$(original)
    po:
      - [schema:inLanguage, $(original_language)]
