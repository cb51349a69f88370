# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  a uniform title is a Hub, to which its name contributes:
    marc: |
      =LDR  00000njm\a2200000\i\4500
      =100  1\$aAho, Ann,$ecomposer.
      =240  14$aThe tides,$mpiano,$nno. 2,$rA minor;$oarranged.$pEbb.$f1990
      =700  12$aBerg, Bo.$tWaves.
      =730  0\$iBased on:$aSea songs.$5XX-1
      =830  \0$aCoast series ;$v7.$w(XX-1)77$0(XX-2)88

      =001  2
      =100  1\$aAho, Ann.$4aut$4https://example.net/role/poet
      =240  10$aTides
    expect: |
      <#Work>
        bf:contribution [
          a bf:Contribution, bf:PrimaryContribution ;
          bf:agent [
            a bf:Agent, bf:Person ;
            bflc:marcKey "1001 $aAho, Ann,$ecomposer." ;
            rdfs:label "Aho, Ann" ] ;
          bf:role [ a bf:Role ; rdfs:label "composer" ] ] ;
        bf:expressionOf [
          a bf:Arrangement, bf:Hub ;
          bf:contribution [
            a bf:Contribution, bf:PrimaryContribution ;
            bf:agent [
              a bf:Agent, bf:Person ;
              bflc:marcKey "1001 $aAho, Ann,$ecomposer." ;
              rdfs:label "Aho, Ann" ] ;
            bf:role [ a bf:Role ; rdfs:label "composer" ] ] ;
          bf:keyMode [ a bf:KeyMode ; rdfs:label "A minor" ] ;
          bf:musicMedium [ a bf:MusicMedium ; rdfs:label "piano" ] ;
          bf:originDate "1990" ;
          bf:title [
            a bf:Title ;
            bf:mainTitle "The tides, piano, no. 2, A minor; arranged. Ebb. 1990" ;
            bf:partName "Ebb" ;
            bf:partNumber "no. 2" ;
            bflc:nonSortNum "4" ] ;
          bflc:marcKey "1001 $aAho, Ann,$ecomposer.$tThe tides,$mpiano,$nno. 2,$rA minor;$oarranged.$pEbb.$f1990" ] ;
        bf:relation [
          a bf:Relation ;
          bf:associatedResource [
            a bf:Hub ;
            bf:contribution [
              a bf:Contribution ;
              bf:agent [
                a bf:Agent, bf:Person ;
                bflc:marcKey "70012$aBerg, Bo.$tWaves." ;
                rdfs:label "Berg, Bo" ] ;
              bf:role bfrel:ctb ] ;
            bf:title [ a bf:Title ; bf:mainTitle "Waves" ] ;
            bflc:marcKey "70012$aBerg, Bo.$tWaves." ] ;
          bf:relationship <locvoc:relationship/part> ] ;
        bf:relation [
          a bf:Relation ;
          bf:associatedResource [
            a bf:Hub ;
            bf:title [ a bf:Title ; bf:mainTitle "Sea songs" ] ;
            bflc:applicableInstitution <locvoc:organizations/xx1> ;
            bflc:marcKey "7300 $iBased on:$aSea songs.$5XX-1" ] ;
          bf:relationship <locvoc:relationship/relatedwork> ;
          bf:relationship [ a bf:Relationship ; rdfs:label "Based on" ] ] ;
        bf:relation [
          a bf:Relation ;
          bf:associatedResource [
            a bf:Hub, bf:Series ;
            bf:identifiedBy [
              a bf:Identifier ;
              bf:assigner [ a bf:Agent ; bf:code "XX-1" ] ;
              rdf:value "77" ] ;
            bf:identifiedBy [
              a bf:Identifier ;
              bf:source [ a bf:Source ; bf:code "XX-2" ] ;
              rdf:value "88" ] ;
            bf:title [ a bf:Title ; bf:mainTitle "Coast series" ] ;
            bflc:marcKey "830 0$aCoast series ;$v7.$w(XX-1)77$0(XX-2)88" ] ;
          bf:relationship <locvoc:relationship/series> ;
          bf:seriesEnumeration "7" ] .
      <catalogue:2#Work>
        bf:contribution [
          a bf:Contribution, bf:PrimaryContribution ;
          bf:agent [
            a bf:Agent, bf:Person ;
            bflc:marcKey "1001 $aAho, Ann.$4aut$4https://example.net/role/poet" ;
            rdfs:label "Aho, Ann" ] ;
          bf:role <https://example.net/role/poet>, bfrel:aut ] ;
        bf:expressionOf [
          a bf:Hub ;
          bf:contribution [
            a bf:Contribution, bf:PrimaryContribution ;
            bf:agent [
              a bf:Agent, bf:Person ;
              bflc:marcKey "1001 $aAho, Ann.$4aut$4https://example.net/role/poet" ;
              rdfs:label "Aho, Ann" ] ;
            bf:role <https://example.net/role/poet>, bfrel:aut ] ;
          bf:title [ a bf:Title ; bf:mainTitle "Tides" ] ;
          bflc:marcKey "1001 $aAho, Ann.$4aut$4https://example.net/role/poet$tTides" ] .
    problems: []
