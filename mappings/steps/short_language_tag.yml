# yaml-language-server: $schema=../schemas/steps.json
about: Leaves out of a language tag the script that its language implies, as BCP 47 advises. "ru-Cyrl" gives "ru".
steps: [replace_listed: implied_scripts]
