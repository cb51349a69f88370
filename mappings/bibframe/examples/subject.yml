# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  a subdivided heading lists its parts, and an authority's IRI stands for a whole heading only:
    marc: |
      =600  10$aAho, Ann$vInterviews.
      =630  00$aSea songs.
      =650  \0$aTides$0http://id.loc.gov/authorities/subjects/sh00000001$zEngland.
      =650  \7$aWaves.$2fast$0(OCoLC)fst00000002$1https://example.net/thing/waves
      =651  \7$aHumber$2tide list$0https://example.net/place/humber
      =655  \7$aCharts.$2lcgft
      =752  \\$aEngland$dHull.
    expect: |
      <#Work>
        bf:genreForm [
          a bf:GenreForm, madsrdf:GenreForm ;
          bf:source <locvoc:genreFormSchemes/lcgft> ;
          madsrdf:authoritativeLabel "Charts" ;
          rdfs:label "Charts" ] ;
        bf:place [
          a bf:Place, madsrdf:HierarchicalGeographic ;
          madsrdf:componentList (
            [ a madsrdf:Country ; rdfs:label "England" ]
            [ a madsrdf:City ; rdfs:label "Hull" ] ) ;
          rdfs:label "England--Hull" ] ;
        bf:subject <http://id.worldcat.org/fast/00000002> ;
        bf:subject [
          a bf:Hub, madsrdf:Title ;
          bf:source locauth:subjects ;
          bf:title [ a bf:Title ; bf:mainTitle "Sea songs" ] ;
          bflc:marcKey "63000$aSea songs." ;
          madsrdf:authoritativeLabel "Sea songs" ;
          madsrdf:isMemberOfMADSScheme locauth:subjects ] ;
        bf:subject [
          a bf:Place, madsrdf:Geographic ;
          bf:source [ a bf:Source ; bf:code "tide list" ] ;
          madsrdf:authoritativeLabel "Humber" ;
          madsrdf:isIdentifiedByAuthority <https://example.net/place/humber> ;
          rdfs:label "Humber" ] ;
        bf:subject [
          a bf:Topic, madsrdf:ComplexSubject ;
          bf:source locauth:subjects ;
          madsrdf:authoritativeLabel "Aho, Ann--Interviews" ;
          madsrdf:componentList (
            [
              a bf:Agent, bf:Person ;
              bf:source locauth:subjects ;
              bflc:marcKey "60010$aAho, Ann" ;
              rdfs:label "Aho, Ann" ]
            [ a madsrdf:GenreForm ; madsrdf:authoritativeLabel "Interviews" ] ) ;
          madsrdf:isMemberOfMADSScheme locauth:subjects ] ;
        bf:subject [
          a bf:Topic, madsrdf:ComplexSubject ;
          bf:source locauth:subjects ;
          madsrdf:authoritativeLabel "Tides--England" ;
          madsrdf:componentList (
            [
              a madsrdf:Topic ;
              madsrdf:authoritativeLabel "Tides" ;
              madsrdf:isIdentifiedByAuthority <locauth:subjects/sh00000001> ]
            [ a madsrdf:Geographic ; madsrdf:authoritativeLabel "England" ] ) ;
          madsrdf:isMemberOfMADSScheme locauth:subjects ;
          rdfs:label "Tides--England" ] .
      <http://id.worldcat.org/fast/00000002>
        a bf:Topic, madsrdf:Topic ;
        bf:source <locvoc:subjectSchemes/fast> ;
        madsrdf:authoritativeLabel "Waves" ;
        madsrdf:identifiesRWO <https://example.net/thing/waves> ;
        rdfs:label "Waves" .
    problems: []
