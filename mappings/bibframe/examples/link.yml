# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  a linking entry gives a Work and an Instance, and a partner in a merger stands beside the result:
    marc: |
      =245  00$aTides.
      =740  42$aThe ebb.
      =758  \\$4https://example.net/hasWork$1https://example.net/work/1
      =775  08$iFrench edition:$aTide Society.$tMarées$c(Paris)$efre$ffr$w(DLC)123
      =785  07$tWaves
      =785  07$tTides and waves
    expect: |
      <#Work>
        bf:relation [
          a bf:Relation ;
          bf:associatedResource <https://example.net/work/1> ;
          bf:relationship <https://example.net/hasWork> ] ;
        bf:relation [
          a bf:Relation ;
          bf:associatedResource [
            a bf:Work ;
            bf:hasInstance [
              a bf:Instance ;
              bf:title [ a bf:Title ; bf:mainTitle "Tides and waves" ] ] ;
            bf:title [ a bf:Title ; bf:mainTitle "Tides and waves" ] ] ;
          bf:mergedWith [
            a bf:Work ;
            bf:hasInstance [ a bf:Instance ; bf:title [ a bf:Title ; bf:mainTitle "Waves" ] ] ;
            bf:title [ a bf:Title ; bf:mainTitle "Waves" ] ] ;
          bf:relationship <locvoc:relationship/mergedtoform> ] ;
        bf:relation [
          a bf:Relation ;
          bf:associatedResource [
            a bf:Work, bflc:Uncontrolled ;
            bf:title [ a bf:Title ; bf:mainTitle "The ebb" ; bflc:nonSortNum "4" ] ] ;
          bf:relationship <locvoc:relationship/part> ] ;
        bf:relation [
          a bf:Relation ;
          bf:associatedResource _:linked ;
          bf:relationship <locvoc:relationship/otheredition> ;
          bf:relationship [ a bf:Relationship ; rdfs:label "French edition" ] ] ;
        bf:title [ a bf:Title ; bf:mainTitle "Tides" ] .
      <#Instance> bf:title [ a bf:Title ; bf:mainTitle "Tides" ] .
      _:linked
        a bf:Work ;
        bf:contribution [
          a bf:PrimaryContribution ;
          bf:agent [ a bf:Agent ; rdfs:label "Tide Society" ] ] ;
        bf:hasInstance [
          a bf:Instance ;
          bf:identifiedBy [ a bf:Lccn ; bf:assigner <locvoc:organizations/dlc> ; rdf:value "123" ] ;
          bf:instanceOf _:linked ;
          bf:provisionActivity [ a bf:ProvisionActivity ; bf:place country:fr ] ;
          bf:title [ a bf:Title ; bf:mainTitle "Marées" ] ] ;
        bf:language language:fre ;
        bf:title [ a bf:Title ; bf:mainTitle "Marées" ; bf:qualifier "Paris" ] .
    problems: []
