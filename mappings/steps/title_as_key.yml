# yaml-language-server: $schema=../schemas/steps.json
about: Writes a title as titles are compared, without a first article, capitals, accents or punctuation.
steps: [drop_first_word: articles, matching_key]
