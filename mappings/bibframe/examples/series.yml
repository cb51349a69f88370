# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  a series and its subseries each have a relation:
    marc: |
      =440  \0$aCoast series.$n2,$pRivers
      =490  1\$aTide papers,$x9990-0017 ;$v4.$aCharts ;$v2
    expect: |
      <#Work>
        bf:relation [
          a bf:Relation ;
          bf:associatedResource [
            a bf:Series ;
            bf:identifiedBy [ a bf:Issn ; rdf:value "9990-0017" ] ;
            bf:status <locvoc:mstatus/t>, <locvoc:mstatus/tr> ;
            bf:title [ a bf:Title ; bf:mainTitle "Tide papers" ] ] ;
          bf:relationship <locvoc:relationship/series> ;
          bf:seriesEnumeration "4" ] ;
        bf:relation [
          a bf:Relation ;
          bf:associatedResource [
            a bf:Series ;
            bf:status <locvoc:mstatus/t> ;
            bf:title [
              a bf:Title ;
              bf:mainTitle "Coast series" ;
              bf:partName "Rivers" ;
              bf:partNumber "2" ] ] ;
          bf:relationship <locvoc:relationship/series> ] ;
        bf:relation [
          a bf:Relation ;
          bf:associatedResource [
            a bf:Series ;
            bf:status <locvoc:mstatus/t>, <locvoc:mstatus/tr> ;
            bf:title [ a bf:Title ; bf:mainTitle "Charts" ] ] ;
          bf:relationship <locvoc:relationship/series> ;
          bf:seriesEnumeration "2" ] .
    problems: []
