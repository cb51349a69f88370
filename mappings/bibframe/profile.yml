# yaml-language-server: $schema=../schemas/profile.json
about: BIBFRAME 3 for every kind of material, in the shape that the Library of Congress's converter gives it.
records: copy
problems: [copy_problem]
