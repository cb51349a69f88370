# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  a note has its text and its type:
    marc: |
      =538  \\$aMode of access: World Wide Web.
      =588  \\$aDescription based on: No. 2.
    expect: |
      <> bf:note
        [ a bf:Note ; bf:noteType "System details note" ;
          rdf:value "Mode of access: World Wide Web." ],
        [ bf:noteType "Source of the description note" ;
          rdf:value "Description based on: No. 2." ] .
