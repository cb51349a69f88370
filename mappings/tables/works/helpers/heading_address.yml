# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each address that a heading has in $0 or $1.
for: current_record
rows: [100$01, 110$01, 111$01, 600$01, 610$01, 611$01, 630$01, 648$01, 650$01, 651$01,
  700$01, 710$01, 711$01]
needs: address
columns:
  address:
    about: The address, given whole or made from a number with a known prefix.
    from: value
    steps:
      - authority_address: authority_prefixes
      - web_address
      # These are the same records as under http, which is how they name themselves.
      - replace: ['^https(?=://id\.(?:loc\.gov|worldcat\.org|nlm\.nih\.gov)/)', http]
      # An address that spells out a year of birth, as in Ann_Aho_(born_1950), is not used.
      - replace: ['^.*(?:born_|[($,]_?)(?:19|20)\d\d(?!-?\d|\w).*', ""]
  subfield:
    about: 0 or 1.
    from: code
