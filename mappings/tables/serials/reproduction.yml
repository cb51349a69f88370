# yaml-language-server: $schema=../../schemas/table.json
about: One row for each reproduction of a serial, such as a microfilm.
for: serial
rows: "533"
columns:
  note:
    about: The whole note, with punctuation if the record is not of a kind that has it.
    from:
      - {from: $a-z, where: {LDR/18: [a, i]}, steps: [trim_isbd]}
      - {from: $a-z, punctuation: {$b after $bc: ";", $c: ":", $d: ",", $bemn: ".", $f: ()}}
  dates:
    about: The dates of the reproduction.
    from: $d
    steps: [clean_name]
