# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  each 780 tells of an event that led to the serial:
    marc: |
      =780  00$x9990-0025
      =780  03$x9990-0033
      =780  04$x9990-0041
      =780  04$x9990-005X
      =780  05$x9990-0068
      =780  07$x9990-0076
      =780  02$iTemporarily replaces:$x9990-0084
    expect: |
      issn:9990-0025\#Continuation-9990-0017 a pressoo:Z1_Serial_Transformation ;
        pressoo:Y1_provided_a_continuation_to issn:9990-0025 ; pressoo:Y2_initiated_as_continuation <> .
      issn:9990-0025 pressoo:Y29_evolved_into <> ; a frbroo:F18_Serial_Work ; rdfs:label "9990-0025" .
      issn:9990-0033\#Replacement-9990-0017 a pressoo:Z1_Serial_Transformation ; crm:P2_has_type type:in-part ;
        pressoo:Y3_provided_a_replacement_to issn:9990-0033 ; pressoo:Y4_initiated_as_replacement <> .
      issn:9990-0033 pressoo:Y31_was_superseded_by <> .
      <#Merger> a pressoo:Z1_Serial_Transformation ;
        pressoo:Y7_merged issn:9990-0041, issn:9990-005X ; pressoo:Y8_merged_into <> .
      issn:9990-0041 pressoo:Y34_was_merged_to_form <> ; pressoo:Y33_was_merged_with issn:9990-005X .
      issn:9990-005X pressoo:Y33_was_merged_with issn:9990-0041 .
      issn:9990-0068\#Absorption a pressoo:Z2_Absorption ;
        pressoo:Y9_absorbed issn:9990-0068 ; pressoo:Y10_enhanced <> .
      issn:9990-0068 pressoo:Y35_was_absorbed_in <> .
      <#Separation> a pressoo:Z3_Separation ; pressoo:Y11_separated <> ; pressoo:Y12_separated_from issn:9990-0076 .
      issn:9990-0076 pressoo:Y30_was_partially_continued_by <> .
      issn:9990-0084\#Substitution-9990-0017 a pressoo:Z4_Temporary_Substitution ;
        pressoo:Y13_provided_surrogate_to issn:9990-0084 ; pressoo:Y14_substituted_with <> .
      issn:9990-0084 pressoo:Y36_had_surrogate <> .
    forbid: |
      issn:9990-0068\#Absorption crm:P2_has_type [] .
      issn:9990-0084 pressoo:Y31_was_superseded_by <> .

  a split or a substitution stands in place of the plainer event:
    marc: |
      =785  00$iTemporarily replaced by:$x9990-0041
      =785  06$x9990-0025
      =785  06$x9990-0033

      =022  \\$a9990-0025
      =780  01$x9990-0017

      =022  \\$a9990-0041
      =780  00$x9990-0017
      =785  00$x9990-0017
    expect: |
      <#Split> a pressoo:Z1_Serial_Transformation ;
        pressoo:Y5_split <> ; pressoo:Y6_initiated issn:9990-0025, issn:9990-0033 .
      <> pressoo:Y32_was_split_into issn:9990-0025, issn:9990-0033 ; pressoo:Y36_had_surrogate issn:9990-0041 .
    forbid: |
      [] a pressoo:Z3_Separation .
      [] pressoo:Y29_evolved_into [] .

  partners share a merger even if its result has only a title:
    marc: |
      =785  07$tBuoys$x9990-0025
      =785  07$tPiers
      =785  07$tCoast

      =022  \\$a9990-0025
      =785  07$tTides$x9990-0017
      =785  07$tPiers$w(OCoLC)7
      =785  07$tCoast.
    expect: |
      <work:title:9990-0017:later:coast#Merger>
        pressoo:Y7_merged <>, issn:9990-0025, <work:ocolc:7> .
    forbid: |
      <work:title:9990-0025:later:coast> rdfs:label [] .
      <work:title:9990-0017:earlier:piers> rdfs:label [] .

  partners are known even if the result is not:
    marc: |
      =785  07$x9990-0025
      =785  07$g1999
    expect: |
      <> pressoo:Y33_was_merged_with issn:9990-0025 .
    forbid: |
      [] a pressoo:Z1_Serial_Transformation .
    problems: [link to nothing]

  the words in $i tell the event where the indicator says no more than "continues":
    marc: |
      =780  00$iDarin teils aufgeg.$x9990-0025
      =785  00$iDaraus hervorgeg.$x9990-0033
    expect: |
      <issn:9990-0025#Absorption> pressoo:Y10_enhanced <> ; crm:P2_has_type type:in-part .
      <issn:9990-0033#Separation> pressoo:Y12_separated_from <> .
    forbid: |
      [] pressoo:Y29_evolved_into [] .

  the last 785 of a merger is a partner if it says so, and the result is then unknown:
    marc: |
      =785  07$iMerged with:$x9990-0025
    expect: |
      <> pressoo:Y33_was_merged_with issn:9990-0025 .
      issn:9990-0025 pressoo:Y33_was_merged_with <> .
    forbid: |
      [] pressoo:Y34_was_merged_to_form [] .
