# yaml-language-server: $schema=../../schemas/table.json
about: One row for each title proper whose alphabet or script the 008 gives.
for: title_proper
rows: record
columns:
  script:
    about: The script of the title, as a code.
    from: 008CR/33
    unless: {008CR/33: [blank, u]}
    lookup: scripts.code
  script_name:
    about: The script in words.
    from: script
    lookup: scripts.label
