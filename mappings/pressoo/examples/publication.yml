# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  publication starts and ends with the years of the 008 and the issues of the 362:
    marc: |
      =008  200101d198u2005enk|||||||||||||||||eng\d
      =362  0\$aVol. 1, no. 1 (spring)-v. 20, no. 4 (Dec. 2005).
    expect: |
      <> frbroo:R23i_was_realised_through <#Publication> .
      <#Publication> a frbroo:F30_Publication_Event ; frbroo:R23_created_a_realization_of <> ;
        crm:P116i_is_started_by <#Start> ; crm:P115i_is_finished_by <#End> .
      <#Start> a pressoo:Z6_Starting_of_Publication ; pressoo:Y17_launched <> ;
        crm:P116_starts <#Publication> ;
        crm:P4_has_time-span [ a crm:E52_Time-Span ; crm:P82_at_some_time_within "198u" ;
          crm:P82a_begin_of_the_begin "1980"^^xsd:gYear ; crm:P82b_end_of_the_end "1989"^^xsd:gYear ] .
      <#End> a pressoo:Z7_Ending_of_Publication ; pressoo:Y18_ended <> ; crm:P115_finishes <#Publication> ;
        crm:P4_has_time-span [ crm:P82_at_some_time_within "2005" ] .
      <#SequencingRule1> pressoo:Y22_foresees_sequencing_pattern <#SequencingRule1-Pattern> .
      <#SequencingRule1-Pattern> a pressoo:Z10_Sequencing_Pattern ;
        pressoo:Y43i_is_exemplified_by <#SequencingRule1-Statement>, <#SequencingRule1-Start> .
      <#SequencingRule1-Statement> a frbroo:F23_Expression_Fragment ;
        pressoo:Y43_is_indicative_of <#SequencingRule1-Pattern> ;
        crm:P3_has_note "Vol. 1, no. 1 (spring)-v. 20, no. 4 (Dec. 2005)." .
      <#SequencingRule1-Start> a frbroo:F23_Expression_Fragment ; crm:P3_has_note "Vol. 1, no. 1 (spring)" ;
        pressoo:Y43_is_indicative_of <#SequencingRule1-Pattern> ;
        frbroo:R15i_is_fragment_of [
          a frbroo:F24_Publication_Expression ; frbroo:R24i_was_created_through <#Start> ] .
      [] crm:P3_has_note "v. 20, no. 4 (Dec. 2005)" ;
        frbroo:R15i_is_fragment_of [ frbroo:R24i_was_created_through <#End> ] .

  a note names an issue only after "began with" or "ceased with":
    marc: |
      =362  1\$aBegan with: no. 3 (1990-91); ceased with no. 9.
      =362  1\$aPrint began with no. 1.
      =362  0\$a1990-91-1995-96.
    expect: |
      <#SequencingRule1-Start> crm:P3_has_note "no. 3 (1990-91)" .
      <#SequencingRule1-End> crm:P3_has_note "no. 9" .
      <#End> pressoo:Y18_ended <> .
    forbid: |
      <#SequencingRule2-Start> crm:P3_has_note [] .
      <#SequencingRule3-Start> crm:P3_has_note [] .
      [] crm:P4_has_time-span [] .

  each imprint is a part of the publication, and each publisher has its own places:
    marc: |
      =260  \\$31990-1995:$aDover ;$aCalais :$bBeacon Press ;$a[S.l.] :$bFog Books ;$aHull :$bPost Haste [distributor],$c1990-$e(Leeds :$fInk & Co.)
      =264  31$aBrest :$bPhare,$c1996-
    expect: |
      <#Publication> crm:P9_consists_of <#EarliestPublicationEvent>, <#LatestPublicationEvent> .
      <#LatestPublicationEvent> a frbroo:F30_Publication_Event ; crm:P2_has_type type:publishing ;
        crm:P3_has_note "Brest : Phare, 1996-" ;
        crm:P14_carried_out_by <#Publisher-Phare> ; crm:P7_took_place_at <#PublicationPlace-Brest> .
      <#EarliestPublicationEvent> crm:P14_carried_out_by <#Publisher-Beacon_Press>, <#Publisher-Fog_Books> ;
        crm:P4_has_time-span [ a crm:E52_Time-Span ;
          crm:P78_is_identified_by [ a crm:E50_Date ; crm:P3_has_note "1990-1995" ] ] ;
        frbroo:R24_created [
          crm:P104_is_subject_to [ crm:P75i_is_possessed_by <#Distributor-Post_Haste> ] ;
          frbroo:R27i_was_used_by [ crm:P14_carried_out_by [
            crm:P74_has_current_or_former_residence <#PublicationPlace-Leeds> ] ] ] .
      <#Publisher-Beacon_Press> a crm:E39_Actor ;
        crm:P1_is_identified_by [ a frbroo:F12_Nomen ; frbroo:R33_has_content "Beacon Press" ] ;
        crm:P74_has_current_or_former_residence <#PublicationPlace-Dover>, <#PublicationPlace-Calais> .
      <#PublicationPlace-Dover> a crm:E53_Place ; crm:P1_is_identified_by [ frbroo:R33_has_content "Dover" ] .
    forbid: |
      <#Publisher-Fog_Books> crm:P74_has_current_or_former_residence [] .
      <#Publisher-Beacon_Press> crm:P74_has_current_or_former_residence <#PublicationPlace-Hull> .
      [] crm:P14_carried_out_by <#Distributor-Post_Haste> .

  a distributor holds a right, and a printer makes the copies:
    marc: |
      =264  \2$aHull :$bPost Haste
      =264  \3$aLeeds :$bInkwell
      =264  \4$c©1990
    expect: |
      <#DistributionEvent1> crm:P2_has_type type:distribution ; frbroo:R24_created <#DistributionEvent1-Content> .
      <#DistributionEvent1-Content> a frbroo:F24_Publication_Expression ;
        frbroo:R24i_was_created_through <#DistributionEvent1> ;
        crm:P104_is_subject_to [ a crm:E30_Right ; crm:P2_has_type type:right-to-distribute ;
          crm:P75i_is_possessed_by <#Distributor-Post_Haste> ] .
      <#ManufactureEvent1> frbroo:R24_created [ frbroo:R27i_was_used_by [
        a frbroo:F32_Carrier_Production_Event ; crm:P2_has_type type:manufacture ;
        crm:P14_carried_out_by <#Manufacturer-Inkwell> ] ] .
    forbid: |
      [] crm:P2_has_type type:publishing .

  issuing bodies conceive the serial, and an ISSN Centre keeps its record:
    marc: |
      =022  \\$a9990-0017$21
      =550  \\$aIssued by: Harbour Board.
      =710  2\$aHarbour Board.
    expect: |
      <> frbroo:R16i_was_initiated_by <#Conception> ; pressoo:Y19i_was_the_concern_of <#MetadataManagement> .
      <#Conception> a frbroo:F27_Work_Conception ; frbroo:R16_initiated <> ; crm:P2_has_type type:issuing-body ;
        crm:P14_carried_out_by [ a frbroo:F11_Corporate_Body ;
          crm:P131_is_identified_by [ a crm:E82_Actor_Appellation ; rdfs:label "Harbour Board" ] ] .
      <#Publication> crm:P9_consists_of [ a frbroo:F30_Publication_Event ;
        crm:P2_has_type type:issuing-body-statement ; crm:P3_has_note "Issued by: Harbour Board." ] .
      <#MetadataManagement> a pressoo:Z8_Metadata_Management ; pressoo:Y19_concerned <> ;
        crm:P14_carried_out_by centre:_1 .
      centre:_1 a crm:E40_Legal_Body ; crm:P131_is_identified_by [ a crm:E82_Actor_Appellation ; rdfs:label "_1" ] .

  a reproduction is made from a copy, and published as a work of its own:
    marc: |
      =533  \\$aMicrofilm.$bYork :$cReel Co-op,$d1999.
    expect: |
      <#Publication> frbroo:R24_created <#Publication-Content> .
      <#Publication-Content> a frbroo:F24_Publication_Expression ; frbroo:R24i_was_created_through <#Publication> .
      [] a frbroo:F33_Reproduction_Event ; crm:P3_has_note "Microfilm. York : Reel Co-op, 1999." ;
        frbroo:R29_reproduced [ a crm:E84_Information_Carrier ; crm:P128_carries <#Publication-Content> ] ;
        frbroo:R30_produced [ a crm:E84_Information_Carrier ; crm:P128_carries _:content ] .
      _:content a frbroo:F24_Publication_Expression ; crm:P165_incorporates <#Publication-Content> .
      [] a frbroo:F30_Publication_Event ; frbroo:R24_created _:content ;
        frbroo:R23_created_a_realization_of [
          a frbroo:F19_Publication_Work ; rdfs:label "Microfilm. York : Reel Co-op, 1999." ] ;
        crm:P4_has_time-span [ a crm:E52_Time-Span ; crm:P82_at_some_time_within "1999" ] ;
        crm:P7_took_place_at [ a crm:E53_Place ;
          crm:P1_is_identified_by [ a frbroo:F12_Nomen ; frbroo:R33_has_content "York" ] ] ;
        crm:P14_carried_out_by [ a crm:E39_Actor ;
          crm:P1_is_identified_by [ a frbroo:F12_Nomen ; frbroo:R33_has_content "Reel Co-op" ] ] .

  a serial that is coded with multiple dates ends with the second, unless that is open:
    marc: |
      =008  010101m19781990gw\mr\p\\\\\\\0\\\a0ger\d

      =008  010101m197X9999gw\mr\p\\\\\\\0\\\a0ger\d
      =022  \\$a9990-0025
    expect: |
      <#End> pressoo:Y18_ended <> ; crm:P4_has_time-span [ crm:P82_at_some_time_within "1990" ] .
      <issn:9990-0025#Start-Time> crm:P82b_end_of_the_end "1979"^^xsd:gYear .
    forbid: |
      [] pressoo:Y18_ended issn:9990-0025 .

  a German 362 names its outermost issues, but not those that were merely seen:
    marc: |
      =362  0\$a1.1914; 2.1913 - 25.1940; N.F. 1.1952 - 9.1960; damit Ersch. eingest.
      =362  0\$aNachgewiesen 7.1920 - 9.1922
    expect: |
      <#SequencingRule1-Start> crm:P3_has_note "1.1914" .
      <#SequencingRule1-End> crm:P3_has_note "9.1960" .
    forbid: |
      <#SequencingRule2-Start> crm:P3_has_note [] .
      <#SequencingRule2-End> crm:P3_has_note [] .

  places and bodies have their bare names, and a word is no date:
    marc: |
      =260  \\$aTorfhausen [u.a.]$bRied [u.a.]$aFenby, etc.$b[Reed Sales, distr.]$b[For sale by] the Fen Office$canfangs
    expect: |
      <#EarliestPublicationEvent> crm:P14_carried_out_by <#Publisher-Ried> ;
        crm:P7_took_place_at <#PublicationPlace-Torfhausen>, <#PublicationPlace-Fenby> .
      <#Distributor-Fen_Office> a crm:E39_Actor .
      <#Distributor-Reed_Sales> crm:P74_has_current_or_former_residence <#PublicationPlace-Fenby> .
    forbid: |
      [] crm:P14_carried_out_by <#Distributor-Reed_Sales> .
      [] a crm:E50_Date .

  an 880 gives a place or body a second name:
    marc: |
      =260  \\$6880-01$aMoskva :$bMaiak
      =710  2\$6880-02$aMorskoi sovet.
      =880  \\$6260-01$aМосква :$bМаяк
      =880  2\$6710-02$aМорской совет.
    expect: |
      <#Publisher-Maiak> crm:P1_is_identified_by [ frbroo:R33_has_content "Maiak" ],
        [ a frbroo:F12_Nomen ; frbroo:R33_has_content "Маяк" ] .
      <#PublicationPlace-Moskva> crm:P1_is_identified_by [ frbroo:R33_has_content "Москва" ] .
      <#IssuingBody-Morskoi_sovet> crm:P131_is_identified_by [ rdfs:label "Morskoi sovet" ],
        [ a crm:E82_Actor_Appellation ; rdfs:label "Морской совет" ] .
    forbid: |
      [] crm:P14_carried_out_by <#Publisher-Маяк> .
