# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  a serial is a work, an instance and a periodical, with its ISSN three times:
    expect: |
      <> a bf:Work, bf:Instance, schema:Periodical ;
        schema:issn "9990-0017" ; bibo:issn "9990-0017" ; dc:identifier "9990-0017" ;
        dct:type <m21terms:formofmaterial#a> .

  without an 008 nothing is said of dates, frequency or medium:
    forbid: |
      <> schema:startDate [] ; dct:accrualPeriodicity [] ; dc:format [] ; dct:spatial [] .

  the 008 gives dates, frequency, language and coded terms:
    marc: |
      =008  190220d19uu2007enkmr\p\\\\\\\0\\\a0eng\\
    expect: |
      <> schema:startDate "19uu" ; schema:endDate "2007" ;
        dct:accrualPeriodicity freq:monthly ;
        bfmarc:regularity <m21terms:continuingreg#r> ;
        m2100x:M00806 <m21terms:alltyp#d> ;
        m2100x:M008CR22 <m21terms:continuingori#%23> ;
        m2100x:M008CR23 <m21terms:commonfor#%23> ;
        m2100x:M008CR33 <m21terms:continuingscr#a> ;
        schema:inLanguage language:eng ;
        dc:format medium:Print .
    problems: []

  an unknown frequency is a word, a fill character is nothing, and a wrong code is a problem:
    marc: |
      =008  190220c\\\\||||enku|\p\\\\\\\0\\\Q0eng\\
    expect: |
      <> dct:accrualPeriodicity "unknown" .
    forbid: |
      <> bfmarc:regularity [] ; m2100x:M008CR33 [] ; schema:startDate [] ; schema:endDate [] .
    problems: [unknown code]

  a serial map keeps its frequency in an 006:
    marc: |
      =LDR  00000ces\a2200000\i\4500
      =006  sqr\p\o
      =008  190220c20019999enkabcd\\\a\\\\\1\\\eng\\
    expect: |
      <> dct:accrualPeriodicity freq:quarterly ; dc:format medium:Online .
    forbid: |
      <> dct:accrualPeriodicity freq:annual .

  008/21 gives further classes:
    marc: |
      =008  190220c20019999enkar\d

      =022  \\$a9990-0025
      =008  190220c20019999enkar\m

      =022  \\$a9990-0033
      =008  190220c20019999enkar\w

      =022  \\$a9990-0041
      =008  190220c20019999enkar\n
    expect: |
      issn:9990-0017 a schema:Dataset .
      issn:9990-0025 a schema:BookSeries .
      issn:9990-0033 a schema:WebSite .
      issn:9990-0041 a schema:Newspaper .

  each 007 gives a medium and perhaps a class:
    marc: |
      =007  ta
      =007  cr
      =007  co
      =007  ad
      =007  aj
      =007  sd
      =007  vd
      =007  fb
    expect: |
      <> dc:format medium:Print, medium:Online, medium:DigitalCarrier, medium:Other ;
        a dctype:Text, schema:Atlas, schema:Map, schema:AudioObject, schema:VideoObject, bf:Tactile .

  a microfilm copy has the medium of its original:
    marc: |
      =007  hd\afa---baca
      =008  190220c19919999enkwr\n\a
    expect: |
      <> dc:format medium:Print .
    forbid: |
      <> dc:format medium:Other .

  a serial first published on microfiche has the medium Other:
    marc: |
      =007  he\amb024baca
      =008  190220c19919999enkwr\pbb
    expect: |
      <> dc:format medium:Other .

  language codes may be run together:
    marc: |
      =041  0\$agerlat$afre$hrus
    expect: |
      <> schema:inLanguage language:ger, language:lat, language:fre .
    forbid: |
      <> schema:inLanguage language:rus .

  RDA types come from their codes, or else from their terms in any listed language:
    marc: |
      =336  \\$aa term that is not read$btxt
      =337  \\$aComputermedien
      =338  \\$aonline resource.
    expect: |
      <> bf:content content:txt ; bf:media media:c ; bf:carrier carrier:cr .
    problems: []

  the address of the serial is text, and that of a related resource is left out:
    marc: |
      =856  40$uhttps://example.org/tides
      =856  42$uhttps://example.org/publisher
    expect: |
      <> schema:url "https://example.org/tides" .
    forbid: |
      <> schema:url "https://example.org/publisher" .

  numbering is formatted or unformatted:
    marc: |
      =362  0\$aVol. 1 (1985)-$zCover
      =362  1\$aCeased in 2007.$zLetter
    expect: |
      <> m213xx:M3620_a "Vol. 1 (1985)-" ; m213xx:M3620_z "Cover" ;
        m213xx:M3621_a "Ceased in 2007." ; m213xx:M3621_z "Letter" .

  a printed serial stays printed when a 007 describes its online version:
    marc: |
      =007  cr
      =008  190220c19859999enkmr\p\\\\\\\0\\\a0eng\d
      =530  \\$aAlso issued online.
    expect: |
      <> dc:format medium:Print .
    forbid: |
      <> dc:format medium:Online .

  neither the year 0000 nor a copyright date is a date of the serial:
    marc: |
      =008  190220t00001985enkm\\p\\\\\\\0\\\a0eng\d
    forbid: |
      <> schema:startDate [] ; schema:endDate [] .
    problems: []

  a language may have its ISO 639-2/T code:
    marc: |
      =041  0\$afra
    expect: |
      <> schema:inLanguage language:fre .
