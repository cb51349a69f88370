# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  a 382 gives each medium a component, and so does a 048 where there is none:
    marc: |
      =LDR  00000ncm\a2200000\i\4500
      =382  01$bflute$n1$dpiccolo$apiano$n1$pharp$vleft hand$s2$2lcmpt

      =LDR  00000ncm\a2200000\i\4500
      =001  2
      =048  \\$aka02
    expect: |
      <#Work>
        bf:ensemble [
          a bf:Ensemble ;
          bf:ensembleSize <locvoc:ensemblesize/duo> ;
          bf:mediumComponent [
            a bf:MediumComponent ;
            bf:count "1" ;
            bf:mediumComponentQualifier <locvoc:medcompqual/solo> ;
            bf:mediumOfPerformance [
              a bf:MediumOfPerformance ;
              bf:source locauth:performanceMediums ;
              rdfs:label "flute" ] ;
            bf:note [ a <locvoc:mnotetype/doubling>, bf:Note ; rdfs:label "piccolo" ] ] ;
          bf:mediumComponent [
            a bf:MediumComponent ;
            bf:count "1" ;
            bf:mediumOfPerformance [
              a bf:MediumOfPerformance ;
              bf:source locauth:performanceMediums ;
              rdfs:label "piano" ] ;
            bf:note [ a <locvoc:mnotetype/alternative>, bf:Note ; rdfs:label "harp" ] ;
            bf:note [ a bf:Note ; rdfs:label "left hand" ] ] ] .
      <catalogue:2#Work>
        bf:ensemble [
          a bf:Ensemble ;
          bf:mediumComponent [
            a bf:MediumComponent ;
            bf:count "2" ;
            bf:mediumOfPerformance <locauth:performanceMediums/mp2013015550> ] ] .
      <locvoc:ensemblesize/duo> a bf:EnsembleSize ; rdfs:label "duo" .
      <locauth:performanceMediums/mp2013015550>
        a bf:MediumOfPerformance ;
        rdfs:label "piano" .
    problems: []
