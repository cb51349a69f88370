# yaml-language-server: $schema=../schemas/steps.json
about: Makes the bare name of a place in an imprint, as Fenby from [Fenby, etc.].
steps:
  - drop_and_others
  # A street address, as in Fenby (14 Reed Rd.), has a number or several commas. Halle (Saale) has not.
  - replace: ['(?<=\S)\s*\((?:[^()]*\d|[^()]*,[^()]*,).*', ""]
  - clean_name
