# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  series, translations and editions have a BIBFRAME property and one more:
    marc: |
      =510  2\$x9990-0025
      =760  0\$x9990-0033
      =762  0\$x9990-0041
      =765  0\$x9990-005X
      =767  0\$x9990-0068
      =775  0\$x9990-0076
      =776  18$x9990-0084.
      =777  0\$x9990-0092
      =787  0\$x9990-0106
    expect: |
      <> schema:citation issn:9990-0025 ;
        bf:subseriesOf issn:9990-0033 ; schema:isPartOf issn:9990-0033 ;
        bf:hasSubseries issn:9990-0041 ; schema:hasPart issn:9990-0041 ;
        bf:translationOf issn:9990-005X ; schema:translationOfWork issn:9990-005X ;
        bf:translation issn:9990-0068 ; schema:workTranslation issn:9990-0068 ;
        bf:otherEdition issn:9990-0076 ; dct:isVersionOf issn:9990-0076 ;
        bf:otherPhysicalFormat issn:9990-0084 ; dct:isFormatOf issn:9990-0084 ;
        bf:issuedWith issn:9990-0092 ;
        dc:relation issn:9990-0092, issn:9990-0106 .
    forbid: |
      <> dc:relation issn:9990-0084 .

  supplements are linked as the profile has it:
    marc: |
      =770  0\$x9990-0025
      =772  0\$x9990-0033
    expect: |
      <> bf:supplementTo issn:9990-0025 ; bf:supplement issn:9990-0033 .

  the second indicator of 780 says how the earlier title led to this one:
    marc: |
      =780  0\$x9990-0025
      =780  00$x9990-0033
      =780  01$x9990-0041
      =780  02$x9990-005X
      =780  04$x9990-0068
      =780  05$x9990-0076
      =780  07$x9990-0084
    expect: |
      <> bf:precededBy issn:9990-0025 ; bf:continues issn:9990-0033 ;
        bf:continuesInPart issn:9990-0041 ; bf:replacementOf issn:9990-005X ;
        bf:mergerOf issn:9990-0068 ; bf:absorbed issn:9990-0076 ;
        bf:separatedFrom issn:9990-0084 .

  the second indicator of 785 says what became of this title:
    marc: |
      =785  00$x9990-0025
      =785  01$x9990-0033
      =785  03$x9990-0041
      =785  04$x9990-005X
      =785  06$x9990-0068
      =785  08$x9990-0076
    expect: |
      <> bf:continuedBy issn:9990-0025, issn:9990-0076 ; bf:continuedInPartBy issn:9990-0033 ;
        bf:replacedBy issn:9990-0041 ; bf:absorbedBy issn:9990-005X ; bf:splitInto issn:9990-0068 .

  the last 785 of a merger is its result, and the others are partners:
    marc: |
      =785  07$x9990-0025
      =785  07$x9990-0033
    expect: |
      <> bf:mergedToForm issn:9990-0033 ; dc:relation issn:9990-0025, issn:9990-0033 .
    forbid: |
      <> bf:mergedToForm issn:9990-0025 .

  a partner does not become the result when the result has no ISSN:
    marc: |
      =785  07$x9990-0025
      =785  07$tThe merged title
    forbid: |
      <> bf:mergedToForm [] .

  a link to the serial itself, or with a wrong check digit, is a problem:
    marc: |
      =776  08$x9990-0017
      =787  08$x9990-0123
    forbid: |
      <> bf:otherPhysicalFormat [] ; dc:relation [] .
    problems: [link to itself, wrong check digit]
