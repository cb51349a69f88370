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
