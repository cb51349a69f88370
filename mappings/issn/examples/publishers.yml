# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  a publisher belongs to the serial and to its event:
    marc: |
      =260  \\$aLondon :$bBuoy & Sons, Inc. :$b[Severn Books].
    expect: |
      <> schema:publisher <#Publisher-Buoy_%26_Sons%2C_Inc.>, <#Publisher-Severn_Books> .
      <#EarliestPublicationEvent> schema:publishedBy <#Publisher-Severn_Books> .
      <#Publisher-Severn_Books> a schema:Organization ; schema:name "Severn Books" .

  a publisher that is not identified is no publisher:
    marc: |
      =260  \\$aLondon :$b[s.n.],$c1985-
    forbid: |
      <> schema:publisher [] .

  other publishers that are not named are no part of the name:
    marc: |
      =264  \1$aTorfhausen$bRied [u.a.]$bMoos [in Komm.]
    expect: |
      <> schema:publisher <#Publisher-Ried>, <#Publisher-Moos> .

  a distributor is no publisher:
    marc: |
      =260  \\$aFenby :$b[Reed Sales, distr.] :$bFor sale by Sedge Ltd. :$bTide Office; for sale by Heron
    expect: |
      <> schema:publisher <#Publisher-Tide_Office> .
    forbid: |
      [] schema:name "Reed Sales, distr.", "For sale by Sedge Ltd." .

  a publisher or reproduction agency has the addresses of the heading with its name:
    marc: |
      =260  \\$aFenby :$bReed Press :$bHeron Books
      =533  \\$aMicrofilm.$cReel Copies.
      =710  2\$aReed Press.$0http://issn.org/organization/publisher/1
      =710  2\$aReel Copies.$0(isni)0000000000000001
    expect: |
      <#Publisher-Reed_Press> schema:sameAs <http://issn.org/organization/publisher/1> .
      <#ReproductionAgency-Reel_Copies> schema:sameAs <https://isni.org/isni/0000000000000001> .
    forbid: |
      <#Publisher-Heron_Books> schema:sameAs [] .

  a publisher in its original script is another name:
    marc: |
      =260  \\$6880-01$aKyïv :$bSad,$c1991-
      =880  \\$6260-01/(N$aКиїв :$bСад,$c1991-
    expect: |
      <#Publisher-Sad> schema:alternateName "Сад" .
