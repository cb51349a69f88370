# yaml-language-server: $schema=../../schemas/table.json
about: One row for each language of a serial's text.
for: serial
rows: [008/35-37, 041$a]
# Older records run their codes together, as in gerlat.
split: 3 characters
columns:
  marc_code:
    about: The MARC language code.
    from: value
    lookup: languages.code
    by: [code, terminology]
