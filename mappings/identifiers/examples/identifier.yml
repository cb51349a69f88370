# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:I00000000100

examples:
  an ISBN loses its hyphens, and keeps its qualifiers apart:
    marc: |
      =020  \\$a0-8044-2957-x (pbk.) :$c£5
      =020  \\$a978-0-306-40615-7$q(v. 1 ;$qhardback)
    expect: |
      <> bf:identifiedBy
        [ a bf:Isbn ; rdf:value "080442957X" ; bf:qualifier "pbk." ; bf:status bib:current ],
        [ a bf:Isbn ; rdf:value "9780306406157" ; bf:qualifier "v. 1 ; hardback" ] .
    forbid: |
      [] bf:qualifier "7" .
    problems: []

  the status follows the subfield, but a wrong check digit always makes it invalid:
    marc: |
      =020  \\$a0306406153$z0306406152$z0306406154
      =022  \\$a9990005x$l9990-0017$m9990-0025$y9990-0033$z9990-0041$21
    expect: |
      <> bf:identifiedBy
        [ rdf:value "0306406153" ; bf:status bib:invalid ],
        [ rdf:value "0306406152" ; bf:status bib:cancelled ],
        [ rdf:value "0306406154" ; bf:status bib:invalid ],
        [ a bf:Issn ; rdf:value "9990-005X" ; bf:status bib:current ; bf:source centre:_1 ;
          bib:hasSource centre:_1 ],
        [ a bf:IssnL ; rdf:value "9990-0017" ; bf:status bib:current ],
        [ a bf:IssnL ; rdf:value "9990-0025" ; bf:status bib:cancelled ],
        [ a bf:Issn ; rdf:value "9990-0033" ; bf:status bib:invalid ],
        [ a bf:Issn ; rdf:value "9990-0041" ; bf:status bib:cancelled ] .
    problems: [invalid identifier]

  an assigner is a source if it has an IRI, and is named otherwise:
    marc: |
      =032  \\$a003752$bUSPS
      =035  \\$a(XX-Tide)42
    expect: |
      [] a bf:PostalRegistration ; rdf:value "003752" ; bf:source <http://www.usps.com> .
      [] a bf:Local ; rdf:value "42" ; bf:assigner [ a bf:Agent ; rdfs:label "XX-Tide" ] .

  a fingerprint has its date, and its method is a source and no agent:
    marc: |
      =026  \\$adete nkck$bvess lodo 3$dAnno Domini MDCXXXVI$2fei
    expect: |
      [] a bf:Fingerprint ; rdf:value "dete nkck vess lodo 3" ; dct:date "Anno Domini MDCXXXVI" ;
        bf:source _:method ; bib:hasSource _:method .
      _:method a bf:Source ; bf:code "fei" .
    forbid: |
      [] bf:assigner [] .

  an LCCN has its normal form, and a 016 is a local number with its source:
    marc: |
      =010  \\$a   99013781 //r33$zsn 99001239$zSC 78-244
      =016  7\$a999999-9$2DE-600
      =016  \\$a20109999999
    expect: |
      <> bf:identifiedBy
        [ a bf:Lccn ; rdf:value "99013781" ; bf:status bib:current ],
        [ a bf:Lccn ; rdf:value "sn99001239" ; bf:status bib:cancelled ],
        [ a bf:Lccn ; rdf:value "sc78000244" ; bf:status bib:cancelled ],
        [ a bf:Local ; rdf:value "999999-9" ;
          bf:source <https://ld.zdb-services.de/resource/organisations/DE-600> ],
        [ a bf:Local ; rdf:value "20109999999" ; bf:assigner [ rdfs:label "CaOONL" ] ] .
    problems: []

  an LCCN of the wrong length is invalid:
    marc: |
      =010  \\$a99013781537366
    expect: |
      [] a bf:Lccn ; bf:status bib:invalid .
      bib:invalid a bf:Status ; rdfs:label "invalid" .
    problems: [invalid identifier]

  an OCLC number in a 016 is one too:
    marc: |
      =016  7\$a0099$2OCoLC
    expect: |
      <> owl:sameAs <http://www.worldcat.org/oclc/99> ;
        bf:identifiedBy [ a bib:OclcIdentifier ; rdf:value "99" ] .

  labels and qualifiers are no part of a number or of its assigner:
    marc: |
      =028  52$aBest.-Nr.: 210$bTide Records (container)
      =037  \\$a5501-9999 (v. 1)
    expect: |
      [] rdf:value "210" ; bf:qualifier "container" ; bf:assigner [ rdfs:label "Tide Records" ] .
      [] a bf:StockNumber ; rdf:value "5501-9999" ; bf:qualifier "v. 1" .

  an ORCID names a person, and not the instance:
    marc: |
      =024  7\$a0000-0002-1825-0097$2orcid
    forbid: |
      <> bf:identifiedBy [] .
    problems: []
