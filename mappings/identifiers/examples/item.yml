# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:I00000000100

examples:
  each 852 is an item, with a shelf mark of its scheme and a barcode:
    marc: |
      =852  0\$aTide Library$kRef$hGC301$i.A4$p3901
      =852  1\$h551.46
      =852  2\$hWB 760
      =852  7\$h551.466$2udc
      =852  4\$jB48
    expect: |
      <> bf:hasItem _:first .
      _:first a bf:Item ; bf:itemOf <> ; bf:identifiedBy
        [ a bf:ShelfMarkLcc ; rdf:value "Ref GC301 .A4" ; bf:status bib:current ; bf:identifies _:first ],
        [ a bf:Barcode ; rdf:value "3901" ; bf:status bib:current ; bf:identifies _:first ] .
      [] a bf:ShelfMarkDdc ; rdf:value "551.46" .
      [] a bf:ShelfMarkNlm ; rdf:value "WB 760" .
      [] a bf:ShelfMarkUdc ; rdf:value "551.466" .
      [] a bf:ShelfMark ; rdf:value "B48" .
      bib:current a bf:Status, owl:NamedIndividual ; rdfs:label "current" .
    forbid: |
      <> bf:identifiedBy [] .
