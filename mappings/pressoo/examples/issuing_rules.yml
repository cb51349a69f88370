# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  each frequency is a rule, with a change between neighbours:
    marc: |
      =008  200101c20019999enkqr\p\\\\\\\0\\\a0eng\d
      =310  \\$aFour no. a year,$b2010-
      =321  \\$aMonthly, with annual index,$b2001-2004
      =321  \\$aQuinquennial,$b2005-2009
    expect: |
      <> pressoo:Y37_has_former_or_current_issuing_rule
          <#FormerFrequencyRule1>, <#FormerFrequencyRule2>, <#FrequencyRule1> ;
        pressoo:Y38_has_current_issuing_rule <#FrequencyRule1> .
      <#FrequencyRule1> a pressoo:Z12_Issuing_Rule ; crm:P2_has_type type:frequency ;
        pressoo:Y20_foresees_type freq:quarterly ; crm:P3_has_note "Four no. a year, 2010-" .
      freq:quarterly a crm:E55_Type ;
        crm:P149_is_identified_by [ a crm:E75_Conceptual_Object_Appellation ; rdfs:label "Quarterly" ] .
      <#FormerFrequencyRule1> pressoo:Y20_foresees_type freq:monthly .
      <#FormerFrequencyRule2> pressoo:Y20_foresees_type [ a crm:E55_Type ;
        crm:P149_is_identified_by [ a crm:E75_Conceptual_Object_Appellation ; rdfs:label "Quinquennial" ] ] .
      [] a pressoo:Z5_Issuing_Rule_Change ;
        pressoo:Y15_replaced <#FormerFrequencyRule1> ; pressoo:Y16_replaced_with <#FormerFrequencyRule2> .
      [] pressoo:Y15_replaced <#FormerFrequencyRule2> ; pressoo:Y16_replaced_with <#FrequencyRule1> .
    forbid: |
      <> pressoo:Y38_has_current_issuing_rule <#FormerFrequencyRule2> .
      [] pressoo:Y15_replaced <#FrequencyRule1> .

  each title is a rule, and a 247 gives way to the 245:
    marc: |
      =008  200101c20019999enkqr\p\\\\\\\0\\\c0rus\d
      =245  00$aMaiak
      =246  18$aM.
      =247  10$aMaiachok$f2001-2003
      =880  00$6245-01$aМаяк
    expect: |
      <> rdfs:label "Maiak" ; pressoo:Y38_has_current_issuing_rule <#TitleRule1> .
      <#TitleRule1> crm:P2_has_type type:title-proper ; pressoo:Y24_foresees_use_of_title [
        a crm:E35_Title ; rdfs:label "Maiak" ; crm:P2_has_type m21terms:continuingscr\#c ] .
      m21terms:continuingscr\#c a crm:E55_Type ;
        crm:P149_is_identified_by [ a crm:E75_Conceptual_Object_Appellation ; rdfs:label "Cyrillic" ] .
      [] crm:P2_has_type type:spine-title ; pressoo:Y24_foresees_use_of_title [ rdfs:label "M." ] .
      [] crm:P2_has_type type:original-script-title ; pressoo:Y24_foresees_use_of_title [ rdfs:label "Маяк" ] .
      [] pressoo:Y16_replaced_with <#TitleRule1> ; pressoo:Y15_replaced [
        crm:P3_has_note "2001-2003" ; pressoo:Y24_foresees_use_of_title [ rdfs:label "Maiachok" ] ] .

  each code, size and address is a rule of its own:
    marc: |
      =008  200101c20019999enkar\p\\\\\\\0\\\a0eng\d
      =041  1\$aeng$bfre$hrus
      =300  \\$avolumes ;$c28 cm. +$emaps
      =336  \\$btxt
      =337  \\$bn
      =338  \\$bnc
      =856  41$uhttps://example.org/keeper
    expect: |
      <#FrequencyRule1> pressoo:Y20_foresees_type freq:annual .
      <#LanguageRule-eng> crm:P2_has_type type:language-of-text ; pressoo:Y21_foresees_use_of_language language:eng .
      language:eng a crm:E56_Language ; crm:P149_is_identified_by [ rdfs:label "English" ] .
      [] crm:P2_has_type type:language-of-abstracts ; pressoo:Y21_foresees_use_of_language language:fre .
      [] crm:P2_has_type type:original-language ; pressoo:Y21_foresees_use_of_language language:rus .
      [] crm:P2_has_type type:regularity ;
        pressoo:Y20_foresees_type [ a crm:E55_Type ; crm:P149_is_identified_by [ rdfs:label "Regular" ] ] .
      [] crm:P2_has_type type:medium ;
        pressoo:Y20_foresees_type [ a crm:E55_Type ; crm:P149_is_identified_by [ rdfs:label "Print" ] ] .
      [] crm:P2_has_type type:content-type ;
        pressoo:Y20_foresees_type [ a crm:E55_Type ; crm:P149_is_identified_by [ rdfs:label "text" ] ] .
      [] crm:P2_has_type type:media-type ;
        pressoo:Y20_foresees_type [ a crm:E55_Type ; crm:P149_is_identified_by [ rdfs:label "unmediated" ] ] .
      [] crm:P2_has_type type:carrier-type ;
        pressoo:Y20_foresees_type [ a crm:E55_Type ; crm:P149_is_identified_by [ rdfs:label "volume" ] ] .
      <#DimensionRule1> pressoo:Y23_foresees_dimension [ a crm:E54_Dimension ; rdfs:label "28 cm" ] .
      <#URLRule1> pressoo:Y28_foresees_URL [ a pressoo:Z11_URL ; rdfs:label "https://example.org/keeper" ] .
    forbid: |
      [] a pressoo:Z5_Issuing_Rule_Change .

  former rules follow each other by their years, and punctuation is supplied:
    marc: |
      =310  \\$aMonthly$b2012-
      =321  \\$aSemimonthly$b1970-2011
      =321  \\$aWeekly$b1932-1969
    expect: |
      <#FrequencyRule1> crm:P3_has_note "Monthly, 2012-" .
      [] pressoo:Y15_replaced <#FormerFrequencyRule2> ; pressoo:Y16_replaced_with <#FormerFrequencyRule1> .
      [] pressoo:Y15_replaced <#FormerFrequencyRule1> ; pressoo:Y16_replaced_with <#FrequencyRule1> .

  a former subtitle or parallel title never gave way to the title proper:
    marc: |
      =245  00$aTorf-Bericht
      =247  10$aMoor-Bericht$nE$pEntwässerung$fHauptsacht. anfangs
      =247  10$aPeat report$fParallelsacht. anfangs
      =247  10$aBlätter vom Moor$fZusatz teils
    expect: |
      <#FormerTitleRule1-Title> rdfs:label "Moor-Bericht. E, Entwässerung" .
      [] pressoo:Y15_replaced <#FormerTitleRule1> ; pressoo:Y16_replaced_with <#TitleRule1> .
      <#FormerTitleRule2> crm:P2_has_type type:parallel-title .
      <#FormerTitleRule3> crm:P2_has_type type:other-title .
    forbid: |
      [] pressoo:Y15_replaced <#FormerTitleRule2> .
      [] pressoo:Y15_replaced <#FormerTitleRule3> .
