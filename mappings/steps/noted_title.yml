# yaml-language-server: $schema=../schemas/steps.json
about: Takes the title that a text starts with, and nothing from "the author's thesis" or "3 stories".
steps:
  - match: '^["“„«]?([^\W\da-zà-öø-ÿ][^"”“»]*)'
  - replace: ['(?:(?<=\w{4})\. | [/:] |[;,] (?:first |originally )?(?:publ|erschien)).*', ""]
