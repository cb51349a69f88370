# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  a note has the type of its tag, and other fields become one node in the same way:
    marc: |
      =033  00$a197009--$b5754$cL7
      =034  1\$aa$dW0010000$eE0010000$fN0540000$gN0530000
      =072  \7$aSCI$x052000$2bisacsh
      =310  \\$aMonthly
      =506  1\$aClosed.$g20300101
      =588  0\$aVolume 1.
    expect: |
      <#Work>
        bf:capture [
          a bf:Capture ;
          bf:date "1970-09-XX"^^loctype:edtf ;
          bf:note [ a bf:Note ; rdfs:label "capture" ] ;
          bf:place <locauth:classification/G5754.L7> ] ;
        bf:cartographicAttributes [ a bf:Cartographic ; bf:coordinates "W0010000 E0010000 N0540000 N0530000" ] ;
        bf:scale [ a bf:Scale ; rdfs:label "linear scale" ] ;
        bf:subject [
          a bf:Topic ;
          bf:code "SCI052000" ;
          bf:source <locvoc:classSchemes/bisacsh> ] .
      <#Instance>
        bf:frequency [
          a bf:Frequency ;
          bf:status <locvoc:mstatus/current> ;
          rdfs:label "Monthly" ] ;
        bf:note [
          a <locvoc:mnotetype/descsource>, bf:Note ;
          rdfs:label "Description based on: Volume 1." ] ;
        bf:usageAndAccessPolicy [
          a bf:AccessPolicy ;
          bf:validDate "2030-01-01"^^loctype:edtf ;
          rdfs:label "Closed." ] .
    problems: []
