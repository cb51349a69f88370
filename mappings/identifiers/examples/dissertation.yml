# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:I00000000100

examples:
  a dissertation's identifier is on the record's own work, even if fennica would merge that:
    marc: |
      =100  1\$aAkers, Ann.
      =245  10$aTides.

      =001  2
      =100  1\$aAkers, Ann.
      =245  10$aTides.
      =502  \\$bPh.D.$oU 58.4033.
    expect: |
      catalogue:I00000000200 bf:instanceOf catalogue:W00000000200 .
      catalogue:W00000000200 a bf:Work ; bf:dissertation _:thesis .
      _:thesis a bf:Dissertation ; bf:identifiedBy [
        a bf:DissertationIdentifier ; rdf:value "U 58.4033" ; bf:status bib:current ;
        bf:identifies _:thesis
      ] .
      bib:current a bf:Status, owl:NamedIndividual ; rdfs:label "current" .
