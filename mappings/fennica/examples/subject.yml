# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
  =245  10$aTides

examples:
  a subject is an IRI, words, an agent or a work:
    marc: |
      =600  10$aAkers, Ann$xHomes.
      =600  10$aBell, Bo.$tSand.
      =610  20$aTide Office.$0https://example.org/office
      =630  00$aSea charter.
      =650  \7$avuorovesi$0https://example.org/tide
      =651  \0$aAvon, River$xTides.

      =001  2
      =100  1\$aBell, Bo.
      =245  10$aSand.
    expect: |
      catalogue:W00000000100 schema:about <https://example.org/tide>, "Avon, River--Tides",
        <https://example.org/office>, [ a schema:Person ; schema:name "Akers, Ann" ],
        catalogue:W00000000200, [ a bf:Work ; schema:name "Sea charter" ] .
    forbid: |
      [] schema:about "vuorovesi" .
      [] schema:about [ schema:name "Bell, Bo" ] .
      [] schema:contributor [] .

  a number with a known prefix is an IRI, in a 689 too, and a spare $0 is no problem:
    marc: |
      =LDR  00000nam\a2200000\c\4500
      =001  1
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\ger\d
      =245  00$aTorfabbau
      =689  00$aTorfstich$0(DE-588)9999999-9$Ds

      =LDR  00000nam\a2200000\a\4500
      =001  2
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\fin\d
      =100  1\$aSuonio, Aune,$0(FIN11)000999999
      =245  10$aSuon laidalla.
      =650  \7$aPeat bogs.$2fast$0(OCoLC)fst09999999

      =LDR  00000nam\a2200000\c\4500
      =001  3
      =008  010101s2001\\\\xxu\\\\\\\\\\\\\\\\\ger\d
      =100  1\$aVarnholt, Edda$0(DE-588)999999999$0(uri) http://viaf.org/viaf/sourceID/DNB|999999999$4aut
      =245  10$aMoorwege
      =949  \\$aX$h
    expect: |
      catalogue:W00000000100 schema:about <https://d-nb.info/gnd/9999999-9> .
      catalogue:W00000000200 schema:author <http://urn.fi/URN:NBN:fi:au:finaf:000999999> ;
        schema:about <http://id.worldcat.org/fast/9999999> .
      catalogue:W00000000300 schema:author <https://d-nb.info/gnd/999999999> .
    problems: []
