# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =LDR  00000nam\a2200000\i\4500
  =001  1
base: catalogue:I00000000100

examples:
  an identifier with an IRI form gives that too, and is one node however often it is given:
    marc: |
      =024  7\$ahttps://doi.org/10.5555/a%3Cb$2doi
      =035  \\$a(OCoLC)ocm00012345$z(OCoLC)99
      =035  \\$a(OCoLC)12345
      =035  \\$aocm00012345
      =035  \\$aOCLC ocm00012345 from D950127M
      =856  40$uhttp://dx.doi.org/10.5555/a%3Cb
      =856  40$uhttp://hdl.handle.net/1234/56
      =856  40$uhttp://urn.fi/URN:NBN:fi-fe1
    expect: |
      <> a bf:Instance ;
        owl:sameAs <https://doi.org/10.5555/a%3Cb>, <https://hdl.handle.net/1234/56>,
          <URN:NBN:fi-fe1>, <http://www.worldcat.org/oclc/12345> ;
        bf:identifiedBy
          [ a bf:Doi ; rdf:value "10.5555/a<b" ; bf:status bib:current ; bf:identifies <> ],
          [ a bf:Hdl ; rdf:value "1234/56" ; bf:status bib:current ; bf:identifies <> ],
          [ a bf:Urn ; rdf:value "URN:NBN:fi-fe1" ; bf:status bib:current ; bf:identifies <> ],
          [ a bib:OclcIdentifier ; rdf:value "12345" ; bf:status bib:current ; bf:identifies <> ;
            bf:source <http://id.loc.gov/vocabulary/organizations/ocolc> ;
            bib:hasSource <http://id.loc.gov/vocabulary/organizations/ocolc> ],
          [ a bib:OclcIdentifier ; rdf:value "99" ; bf:status bib:cancelled ; bf:identifies <> ;
            bf:source <http://id.loc.gov/vocabulary/organizations/ocolc> ;
            bib:hasSource <http://id.loc.gov/vocabulary/organizations/ocolc> ] .
      bib:current a bf:Status, owl:NamedIndividual ; rdfs:label "current" .
      bib:cancelled a bf:Status, owl:NamedIndividual ; rdfs:label "cancelled" .
    nothing_else: "yes"

  the address of another version, a related resource or a part identifies nothing:
    marc: |
      =856  41$uhttps://doi.org/10.5555/1
      =856  42$uhttps://doi.org/10.5555/2
      =856  40$3Chapter 1$uhttps://doi.org/10.5555/3
      =856  4\$uhttps://doi.org/10.5555/4$xDigitalisierung
      =856  40$uhttps://www.doi.gov/10.5555/journal
    forbid: |
      <> bf:identifiedBy [] .

  the address of an online resource is its own, and so is that of its full text:
    marc: |
      =007  cr
      =856  4\$uhttp://example.org/urn/resolver.pl?urn=urn:nbn:de:0000-1
      =856  40$uhttps://doi.org/10.5555/2$3Volltext
    expect: |
      <> owl:sameAs <urn:nbn:de:0000-1>, <https://doi.org/10.5555/2> .

  a URN or DOI in a 024 may be typed as an address:
    marc: |
      =024  7\$ahttps://nbn-resolving.org/urn:nbn:de:0000-1$2urn
      =024  8\$adoi:10.5555/2
    expect: |
      <> owl:sameAs <urn:nbn:de:0000-1>, <https://doi.org/10.5555/2> .
      [] a bf:Urn ; rdf:value "urn:nbn:de:0000-1" .
      [] a bf:Doi ; rdf:value "10.5555/2" .
    problems: []

  what has not the form of its scheme is invalid, and gives no IRI:
    marc: |
      =024  7\$ain press$2doi
    expect: |
      [] a bf:Doi ; rdf:value "in press" ; bf:status bib:invalid .
    forbid: |
      <> owl:sameAs [] .
    problems: [identifier gives no IRI]
