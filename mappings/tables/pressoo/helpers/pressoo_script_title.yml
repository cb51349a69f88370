# yaml-language-server: $schema=../../../schemas/table.json
about: One row for each title on a serial's issues in its original script. Key titles are not.
for: serial
rows: "880"
where: {$6: [245*, 246*, 247*]}
columns:
  text:
    about: The title, with the number and name of its part.
    from: $anp
    steps: [trim_isbd]
