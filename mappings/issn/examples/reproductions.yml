# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  each reproduction has its own event, place and agency:
    marc: |
      =533  \\$31985-1990$aMicrofilm.$bAnn Arbor :$cReel Copies,$d1990-2008.
      =533  \\$aMicrofiche.$bLeeds :$cFlat Copies.
    expect: |
      <> bfmarc:reproductionNote "Microfilm. Ann Arbor : Reel Copies, 1990-2008." ;
        bf:hasReproduction [
          a schema:CreativeWork ;
          dct:spatial <#ReproductionPlace-Ann_Arbor> ;
          schema:publisher <#ReproductionAgency-Reel_Copies> ;
          schema:publication [
            a schema:PublicationEvent ; dct:temporal "1990-2008" ;
            schema:location <#ReproductionPlace-Ann_Arbor> ;
            schema:publishedBy <#ReproductionAgency-Reel_Copies> ] ] .
      <#ReproductionPlace-Ann_Arbor> a schema:Place ; rdfs:label "Ann Arbor" .
      <#ReproductionAgency-Reel_Copies> a schema:Organization ; schema:name "Reel Copies" .
    forbid: |
      [ dct:spatial <#ReproductionPlace-Leeds> ; schema:publisher <#ReproductionAgency-Reel_Copies> ] .

  the note gets the punctuation that it lacks:
    marc: |
      =LDR  00000nas\a2200000\c\4500
      =533  \\$aMikrofiche-Ausg.$bTorfhausen$cRied$bBern$cMoos$d1990$fAlte Zeitungen
    expect: |
      <> bfmarc:reproductionNote "Mikrofiche-Ausg. Torfhausen : Ried ; Bern : Moos, 1990 (Alte Zeitungen)" .
