# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  imprints are the earliest, intervening and latest events:
    marc: |
      =260  \\$aLondon :$bFirst Press,$c[1985]-1987.
      =260  2\$aLeeds,$c1988-1990
      =264  31$aYork,$c1991-2004
      =264  31$aBristol,$c2005-
    expect: |
      <> bf:provisionActivityStatement "London : First Press, [1985]-1987." ;
        schema:publication <#EarliestPublicationEvent>, <#InterveningPublicationEvent1>,
          <#InterveningPublicationEvent2>, <#LatestPublicationEvent> .
      <#EarliestPublicationEvent> a schema:PublicationEvent ; dct:temporal "1985-1987" .
      <#InterveningPublicationEvent1> dct:temporal "1988-1990" .
      <#InterveningPublicationEvent2> dct:temporal "1991-2004" .
      <#LatestPublicationEvent> dct:temporal "2005-" .

  a distributor has a statement but no event, and a copyright date has neither:
    marc: |
      =264  \2$aLeeds :$bParcel Distributors
      =264  \4$c©2007
      =264  \1$c1985-
    expect: |
      <> bf:provisionActivityStatement "Leeds : Parcel Distributors" .
      <#EarliestPublicationEvent> dct:temporal "1985-" .
    forbid: |
      <> schema:publisher [] ; bf:provisionActivityStatement "©2007" .
      [] a schema:Place .

  a statement gets the punctuation that it lacks, and a word such as anfangs is no date:
    marc: |
      =264  \1$aBerlin$aBern$bRied$canfangs
    expect: |
      <> bf:provisionActivityStatement "Berlin ; Bern : Ried, anfangs" .
    forbid: |
      [] dct:temporal [] .
