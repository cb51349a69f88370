# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  a UDC number gives the summary class that it starts with:
    marc: |
      =080  \\$a551.466
      =082  04$a387.1
    expect: |
      <> bf:classification [ a bf:ClassificationUdc ; rdf:value "551.466" ],
          [ a bf:ClassificationDdc ; rdf:value "387.1" ],
          [ a bf:ClassificationUdc ; rdf:value "55" ] ;
        schema:about udc:032958 ;
        schema:keywords "Earth Sciences. Geological sciences" .
    forbid: |
      [ rdf:value "3" ] .

  without UDC the first digit of a Dewey number counts, and Dewey 4 is UDC 8:
    marc: |
      =082  04$a420.5
      =082  04$a[E]
    expect: |
      <> bf:classification [ a bf:ClassificationUdc ; rdf:value "8" ] .
    problems: []

  the deepest class that the Register gives is used instead:
    marc: |
      =080  \\$a63
      =981  01$aScience$uhttp://udcdata.info/025403$c5
      =982  01$aEarth sciences$uhttp://udcdata.info/032958$c55
      =981  02$aSocial sciences$uhttp://udcdata.info/018549$c3
    expect: |
      <> schema:about udc:032958, udc:018549 ; schema:keywords "Earth sciences" ;
        bf:classification [ a bf:ClassificationUdc ; rdf:value "55" ] .
    forbid: |
      <> schema:about udc:025403, udc:050820 .

  a library's own use of 989 gives no keyword:
    marc: |
      =989  \\$aBasement
    forbid: |
      <> schema:keywords [] .

  a letter is no Dewey number:
    marc: |
      =082  74$aK$222sdnb
    forbid: |
      <> bf:classification [] .
