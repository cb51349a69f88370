# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  the 245 gives the Work and the Instance a title, and variants say their kind:
    marc: |
      =210  0\$aTides$b(Hull)
      =245  14$aThe tides :$ba guide.$nB,$pEstuaries /$cby Ann Aho.
      =246  14$iAlso known as:$aTide tables$f1990-
    expect: |
      <#Work>
        bf:title [
          a bf:AbbreviatedTitle ;
          bf:assigner [ a bf:Agent ; bf:code "issnkey" ] ;
          bf:mainTitle "Tides" ;
          bf:qualifier "(Hull)" ] ;
        bf:title [
          a bf:Title ;
          bf:mainTitle "The tides : a guide. B, Estuaries" ;
          bflc:nonSortNum "4" ] .
      <#Instance>
        bf:responsibilityStatement "by Ann Aho" ;
        bf:title [
          a <locvoc:vartitletype/cov>, bf:VariantTitle ;
          bf:date "1990-" ;
          bf:mainTitle "Tide tables" ;
          bf:note [ a bf:Note ; rdfs:label "Also known as" ] ] ;
        bf:title [
          a bf:Title ;
          bf:mainTitle "The tides" ;
          bf:partName "Estuaries" ;
          bf:partNumber "B" ;
          bf:subtitle "a guide" ;
          bflc:nonSortNum "4" ] .
    problems: []

  an 880 gives the same node its text in another script:
    marc: |
      =008  200101s2019\\\\ru\\\\\\\\\\\\\\\\\\rus\d
      =100  1\$6880-01$aOrlov, Ivan.
      =245  10$6880-02$aPrilivy.
      =880  1\$6100-01/(N$aОрлов, Иван.
      =880  10$6245-02/(N$aПриливы.
      =880  \\$6500-00/(2$aגאות
    expect: |
      <#Work>
        bf:contribution [
          a bf:Contribution, bf:PrimaryContribution ;
          bf:agent [
            a bf:Agent, bf:Person ;
            bflc:marcKey "1001 $6880-01$aOrlov, Ivan.", "8801 $6100-01/(N$aОрлов, Иван."@ru ;
            rdfs:label "Orlov, Ivan", "Орлов, Иван"@ru ] ;
          bf:role bfrel:aut ] ;
        bf:title [ a bf:Title ; bf:mainTitle "Prilivy", "Приливы"@ru ] .
      <#Instance>
        bf:note [ a bf:Note ; rdfs:label "גאות"@und-Hebr ] ;
        bf:title [ a bf:Title ; bf:mainTitle "Prilivy", "Приливы"@ru ] .
    problems: []
