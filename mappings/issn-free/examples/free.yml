# yaml-language-server: $schema=../../schemas/examples.json
base: issn:9990-0017

examples:
  a Register record gives what identifies the serial, and nothing else:
    marc: |
      =005  20200206081200.0
      =007  cr
      =008  190220d19852007enkmr\p\\\\\\\0\\\a0eng\\
      =022  0\$a9990-0017$l9990-0017$m9990-0033$y9990-0010$z9990-0041$22
      =023  1\$a9990-0300
      =030  \\$aTIDRE7
      =044  \\$cGBR
      =080  \\$a551.466
      =210  1\$aTidal res.
      =222  \0$aTidal research$b(Online)
      =245  00$aTidal research
      =246  14$aTides
      =260  \\$aLondon :$bHarbour Press,$c1985-2007.
      =588  \\$aDescription based on: Vol. 2.
      =699  \9$v_1$8-- Register
      =710  2\$aInstitute of Tides.
      =760  0\$x9990-0076
      =780  00$x9990-0092
      =856  40$uhttps://example.org/tides
      =920  \\$a9990-0017$cTides$dHarbour$e1985$f2007$gExample Archive$hexample$iArchived$j1 to 2$k1; 2$l20200402$mhttps://example.org/archive
    expect: |
      <> a bf:Work, bf:Instance, schema:Periodical ;
        schema:issn "9990-0017" ; bibo:issn "9990-0017" ; dc:identifier "9990-0017" ;
        dct:type <m21terms:formofmaterial#a> ;
        bf:mainTitle "Tidal research" ; schema:name "Tidal research", "Tidal research (Online)" ;
        bf:title <#KeyTitle> ; bf:identifiedBy <#ISSN>, <#ISSN-L>, <#KeyTitle> ;
        dc:format medium:Online ; schema:url "https://example.org/tides" ;
        schema:isPartOf issnl:9990-0017 ;
        dct:spatial country:enk, iso3166:GB ; schema:publication <#ReferencePublicationEvent> ;
        issnprop:hasIncorrectISSN "9990-0010" ; issnprop:hasCancelledISSN-L "9990-0033" ;
        schema:subjectOf [ a schema:ArchiveComponent ; schema:holdingArchive keeper:example ;
          schema:creativeWorkStatus "Archived" ; schema:abstract "1 to 2" ;
          schema:description "1; 2" ; schema:temporalCoverage "1985/2007" ;
          schema:dateModified "2020-04-02"^^xsd:date ;
          schema:url "https://example.org/archive"^^xsd:anyURI ] .
      <#ISSN> a bf:Issn ; rdf:value "9990-0017" ; bf:status idStatus:Valid ;
        issnprop:hasCancelledISSN <9990-0041#ISSN> .
      <9990-0041#ISSN> a bf:Issn ; rdf:value "9990-0041" ; bf:status idStatus:Cancelled ;
        issnprop:cancelledInFavorOf <#ISSN> .
      <#ISSN-L> a bf:IssnL ; rdf:value "9990-0017" ; bf:status idStatus:Valid .
      issnl:9990-0017 a schema:CreativeWork ; bf:identifiedBy <#ISSN-L> .
      <#KeyTitle> a bf:KeyTitle, bf:Identifier ; rdf:value "Tidal research (Online)" .
      <#Record> a schema:CreativeWork ; schema:mainEntity <> ; bf:status recordStatus:Register ;
        dct:modified "2020-02-06"^^xsd:date ; prov:wasAttributedTo centre:_2 .
      centre:_2 a schema:Organization .
      <#ReferencePublicationEvent> a schema:PublicationEvent ;
        schema:location country:enk, iso3166:GB .
      country:enk rdfs:label "England" .
      iso3166:GB rdfs:label "United Kingdom" .
      keeper:example a schema:ArchiveOrganization ; schema:identifier "example" ;
        schema:name "Example Archive" .
    nothing_else: "yes"

  a record with any other status, or an unknown one, gives nothing:
    marc: |
      =022  \\$a9990-0017$l9990-0017$z9990-0041
      =699  \9$8-- Provisional

      =022  \\$a9990-0025
      =699  \9$8-- Legacy

      =022  \\$a9990-0033
      =699  \9$8-- Suppressed

      =022  \\$a9990-005X
      =699  \9$8Confidential
    nothing_else: "yes"
    passed_over: [its status is not free]

  a cancelled ISSN is a stub, which names its successor only if that is free:
    marc: |
      =022  \\$a9990-0017

      =022  \\$a9990-0041$v9990-0017
      =699  \9$8-- Cancelled

      =022  \\$a9990-0025
      =699  \9$8-- Provisional

      =022  \\$a9990-0033$v9990-0025
      =699  \9$8-- Cancelled
    expect: |
      <> a schema:Periodical .
      <9990-0041#ISSN> bf:status idStatus:Cancelled ; issnprop:cancelledInFavorOf <#ISSN> .
      <9990-0033#ISSN> bf:status idStatus:Cancelled .
    forbid: |
      <9990-0033#ISSN> issnprop:cancelledInFavorOf [] .
      <9990-0025#ISSN> issnprop:hasCancelledISSN [] .
