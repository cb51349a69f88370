# yaml-language-server: $schema=../schemas/steps.json
about: Tidies a place, name or date of an imprint, so that it can stand alone.
steps: [trim_punctuation, unbracket, close_brackets]
