# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:1

examples:
  an address leads to an Item, an online Instance, a contents list or something related:
    marc: |
      =008  200101s2019\\\\enk\\\\\o\\\\\\\\\\\eng\d
      =856  40$uhttps://example.net/1$zFree to read
      =856  41$3Table of contents$uhttps://example.net/2
      =856  42$3Review$uhttps://example.net/3

      =001  2
      =245  00$aTides :$ba guide.
      =856  41$uhttps://example.net/4
    expect: |
      <#Work> bf:tableOfContents <https://example.net/2> .
      <#Instance>
        bf:electronicLocator <https://example.net/1> ;
        bf:hasItem [
          a bf:Item ;
          bf:electronicLocator <https://example.net/1> ;
          bf:itemOf <#Instance> ;
          bf:note [ a bf:Note ; rdfs:label "Free to read" ] ] ;
        bf:supplementaryContent [
          a bf:SupplementaryContent ;
          bf:electronicLocator <https://example.net/3> ;
          bf:note [ a bf:Note ; rdfs:label "Review" ] ] .
      <catalogue:2#Work>
        bf:hasInstance [
          a bf:Electronic, bf:Instance ;
          bf:electronicLocator <https://example.net/4> ;
          bf:instanceOf <catalogue:2#Work> ;
          bf:title [ a bf:Title ; bf:mainTitle "Tides" ; bf:subtitle "a guide" ] ] ;
        bf:title [ a bf:Title ; bf:mainTitle "Tides : a guide" ] .
      <catalogue:2#Instance>
        bf:electronicLocator <https://example.net/4> ;
        bf:title [ a bf:Title ; bf:mainTitle "Tides" ; bf:subtitle "a guide" ] .
    problems: []
