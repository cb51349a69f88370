# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  a serial is a work with its identifiers, status, type and countries:
    marc: |
      =008  200101c20019999enkmr\p\\\\\\\0\\\a0eng\d
      =022  \\$a9990-0017$l9990-0025
      =030  \\$aLIKEAB
      =044  \\$aenk$anyu$cGBR$cFRA
      =210  0\$aLighth. keep.
      =222  \0$aLighthouse keeper$b(Dover)
      =245  04$aThe lighthouse keeper.
    expect: |
      <> a frbroo:F18_Serial_Work ; rdfs:label "Lighthouse keeper (Dover)" ;
        crm:P1_is_identified_by <#ISSN>, <#KeyTitle>, <#AbbreviatedKeyTitle> ;
        crm:P48_has_preferred_identifier <#ISSN> ;
        crm:P149_is_identified_by <#CODEN> ;
        frbroo:R10i_is_member_of issnl:9990-0025 ;
        crm:P2_has_type m21terms:alltyp\#c, m21terms:continuingtyp\#p ;
        pressoo:Y42_has_current_area_of_publication iso3166:GB ;
        pressoo:Y41_has_former_or_current_area_of_publication iso3166:GB, iso3166:US, iso3166:FR .
      <#ISSN> a frbroo:F13_Identifier ; crm:P2_has_type type:ISSN ; frbroo:R33_has_content "9990-0017" .
      issnl:9990-0025 a frbroo:F15_Complex_Work ; crm:P1_is_identified_by <#ISSN-L> .
      <#ISSN-L> a frbroo:F13_Identifier ; crm:P2_has_type type:ISSN-L ; frbroo:R33_has_content "9990-0025" .
      <#CODEN> a crm:E75_Conceptual_Object_Appellation ; crm:P2_has_type type:CODEN ; rdfs:label "LIKEAB" .
      <#KeyTitle> a frbroo:F50_Controlled_Access_Point ; crm:P2_has_type type:key-title ;
        frbroo:R33_has_content "Lighthouse keeper (Dover)" .
      <#AbbreviatedKeyTitle> a frbroo:F50_Controlled_Access_Point ;
        crm:P2_has_type type:abbreviated-key-title ; frbroo:R33_has_content "Lighth. keep." .
      type:key-title a crm:E55_Type ; rdfs:label "key title" .
      m21terms:alltyp\#c a crm:E55_Type ; rdfs:label "Continuing resource currently published" .
      m21terms:continuingtyp\#p a crm:E55_Type ;
        crm:P149_is_identified_by [ a crm:E75_Conceptual_Object_Appellation ; rdfs:label "Periodical" ] .
      iso3166:GB a crm:E53_Place ; rdfs:label "United Kingdom" .
      iso3166:FR a crm:E53_Place ; rdfs:label "France" .
    forbid: |
      <> rdfs:label "The lighthouse keeper." .
      [] a pressoo:Z7_Ending_of_Publication .
      [] a pressoo:Z8_Metadata_Management .
    problems: []

  a class number names the subject in an edition of its scheme:
    marc: |
      =080  \\$a627.9
      =082  04$a387.1$a623.89$223
    expect: |
      <> crm:P129_is_about [ a crm:E1_CRM_Entity ; crm:P1_is_identified_by [
          a frbroo:F12_Nomen ; frbroo:R33_has_content "623.89" ;
          frbroo:R37i_is_stated_as_nomen_in [
            a frbroo:F35_Nomen_Use_Statement ; frbroo:R35_specified_by scheme:DDC-23 ] ] ],
        <#Subject-DDC-387.1>, <#Subject-UDC-627.9> .
      scheme:DDC-23 a frbroo:F34_KOS ; rdfs:label "DDC 23" .
      scheme:UDC-unstated rdfs:label "UDC of unstated edition" .

  a cancelled ISSN is no serial:
    marc: |
      =022  \\$a9990-0017$21
      =245  00$aTides
      =699  \\$8Cancelled
    nothing_else: "yes"

  each number of a 082 counts, and its edition is one scheme in any language and on any day:
    marc: |
      =082  04$a551.46$a627$223/eng/20231020
    expect: |
      <#ClassNumberUse-DDC-23-551.46> frbroo:R35_specified_by scheme:DDC-23 .
      <#ClassNumberUse-DDC-23-627> frbroo:R35_specified_by scheme:DDC-23 .
