# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  a class number has a node of its own, or the IRI in its $0 or $1:
    marc: |
      =050  00$aGC301$b.A4
      =051  \\$aGC301$b.A5$cCopy 2.
      =080  0\$a551.466$x(091)$22000
      =084  \\$a38.90$qXX-1
      =086  0\$aC 55.421:

      =001  2
      =050  00$aGC301$b.A4$0https://example.net/lcc/GC301
      =051  \\$aGC302$cCopy 2.$0https://example.net/lcc/GC302
      =080  0\$a551.466$x(091)$22000$0https://example.net/udc/551.466
      =084  \\$a38.90$qXX-1$0https://example.net/bk/38.90
      =086  0\$aC 55.421:$0https://example.net/sudoc/C55
    expect: |
      <#Work>
        bf:classification [
          a bf:Classification ;
          bf:assigner [ a bf:Agent ; rdfs:label "XX-1" ] ;
          bf:classificationPortion "38.90" ] ;
        bf:classification [
          a bf:Classification ;
          bf:source <locvoc:classSchemes/sudocs> ;
          rdfs:label "C 55.421:" ] ;
        bf:classification [
          a bf:ClassificationLcc ;
          bf:assigner <locvoc:organizations/dlc> ;
          bf:classificationPortion "GC301" ;
          bf:itemPortion ".A4" ;
          bf:status <locvoc:mstatus/uba> ] ;
        bf:classification [
          a bf:ClassificationUdc ;
          bf:classificationPortion "551.466" ;
          bf:code "(091)" ;
          bf:edition "full" ;
          bf:source [ a bf:Source ; bf:code "2000" ] ] .
      <#Instance>
        bf:hasItem [
          a bf:Item ;
          bf:classification [
            a bf:ClassificationLcc ;
            bf:assigner <locvoc:organizations/dlc> ;
            bf:classificationPortion "GC301" ;
            bf:itemPortion ".A5" ;
            bf:note [ a bf:Note ; rdfs:label "Copy 2." ] ] ;
          bf:heldBy <locvoc:organizations/dlc> ;
          bf:itemOf <#Instance> ] .
      <catalogue:2#Work>
        bf:classification <https://example.net/bk/38.90>, <https://example.net/lcc/GC301>, <https://example.net/sudoc/C55>, <https://example.net/udc/551.466> .
      <catalogue:2#Instance>
        bf:hasItem [
          a bf:Item ;
          bf:classification <https://example.net/lcc/GC302> ;
          bf:heldBy <locvoc:organizations/dlc> ;
          bf:itemOf <catalogue:2#Instance> ] .
      <https://example.net/bk/38.90>
        a bf:Classification ;
        bf:assigner [ a bf:Agent ; rdfs:label "XX-1" ] ;
        bf:classificationPortion "38.90" .
      <https://example.net/lcc/GC301>
        a bf:ClassificationLcc ;
        bf:assigner <locvoc:organizations/dlc> ;
        bf:classificationPortion "GC301" ;
        bf:itemPortion ".A4" ;
        bf:status <locvoc:mstatus/uba> .
      <https://example.net/sudoc/C55>
        a bf:Classification ;
        bf:source <locvoc:classSchemes/sudocs> ;
        rdfs:label "C 55.421:" .
      <https://example.net/udc/551.466>
        a bf:ClassificationUdc ;
        bf:classificationPortion "551.466" ;
        bf:code "(091)" ;
        bf:edition "full" ;
        bf:source [ a bf:Source ; bf:code "2000" ] .
      <https://example.net/lcc/GC302>
        a bf:ClassificationLcc ;
        bf:assigner <locvoc:organizations/dlc> ;
        bf:classificationPortion "GC302" ;
        bf:note [ a bf:Note ; rdfs:label "Copy 2." ] .
    problems: []
