# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  every place loses its brackets, and an initial keeps its full stop:
    marc: |
      =260  \\$a[Washington, D.C.] ;$aKyïv.
    expect: |
      <#EarliestPublicationEvent> schema:location
        <#PublicationPlace-Washington%2C_D.C.>, <#PublicationPlace-Ky%C3%AFv> .
      <#PublicationPlace-Washington%2C_D.C.> a schema:Place ; rdfs:label "Washington, D.C." .

  a place that is not identified is no place:
    marc: |
      =260  \\$a[S.l.] ;$a[Erscheinungsort nicht ermittelbar]
    forbid: |
      [] a schema:Place .

  a gazetteer entry locates the place with the same name:
    marc: |
      =260  \\$aLondon :$bFirst Press
      =533  \\$aMicrofilm.$bLeeds :$cReel Copies.
      =926  \\$aLondon :$cUnited Kingdom$l51.50853$o-0.12574$uhttp://sws.geonames.org/2643743/
      =953  \\$aLeeds$bUnited Kingdom$l53.8$o-1.5$uhttp://sws.geonames.org/2644688/
      =926  \\$aParis$l48.9$o2.3
    expect: |
      <#PublicationPlace-London> schema:sameAs <http://sws.geonames.org/2643743/> ;
        schema:geo <#PublicationPlace-London-GeoCoordinates> .
      <#PublicationPlace-London-GeoCoordinates> a schema:GeoCoordinates ;
        schema:latitude 51.50853 ; schema:longitude -0.12574 ; schema:addressCountry "United Kingdom" .
      <#ReproductionPlace-Leeds> schema:sameAs <http://sws.geonames.org/2644688/> ;
        schema:geo <#ReproductionPlace-Leeds-Geocoordinates> .
      <#ReproductionPlace-Leeds-Geocoordinates> a schema:GeoCoordinates ;
        schema:latitude 53.8 ; schema:longitude -1.5 ; schema:addressCountry "United Kingdom" .
    forbid: |
      [] schema:latitude 48.9 .

  without both coordinates there is no geo node:
    marc: |
      =260  \\$aLondon
      =926  \\$aLondon$l51.50853$uhttp://sws.geonames.org/2643743/
    forbid: |
      [] schema:geo [] .
      [] a schema:GeoCoordinates .

  a place has neither a street address nor a word for other places:
    marc: |
      =260  \\$aTorfhausen [u.a.] ;$a[Fenby, etc.] ;$aSedgeton (14 Reed Rd.) ;$aHalle (Saale)
    expect: |
      <#EarliestPublicationEvent> schema:location [ rdfs:label "Torfhausen" ], [ rdfs:label "Fenby" ],
        [ rdfs:label "Sedgeton" ], [ rdfs:label "Halle (Saale)" ] .
