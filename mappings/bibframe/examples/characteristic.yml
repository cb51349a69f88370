# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  known words give an IRI, and others a node with their source:
    marc: |
      =034  1\$aa$b24000
      =344  \\$adigital$c1.4 m/s$2rda$3Disc 1
      =380  \\$aSea shanties$2lcgft
      =653  \5$aHumber
    expect: |
      <#Work>
        bf:genreForm [
          a bf:GenreForm ;
          bf:source <locvoc:genreFormSchemes/lcgft> ;
          rdfs:label "Sea shanties" ] ;
        bf:scale [ a bf:Scale ; rdf:value "24000" ; rdfs:label "linear horizontal" ] ;
        bf:subject [ a bf:Place, bflc:Uncontrolled ; rdfs:label "Humber" ] .
      <#Instance>
        bf:soundCharacteristic <locvoc:mrectype/digital> ;
        bf:soundCharacteristic [
          a bf:PlayingSpeed ;
          bf:source [ a bf:Source ; bf:code "rda" ] ;
          bflc:appliesTo [ a bflc:AppliesTo ; rdfs:label "Disc 1" ] ;
          rdfs:label "1.4 m/s" ] .
      <locvoc:mrectype/digital> a bf:RecordingMethod ; rdfs:label "digital" .
    problems: []
