# yaml-language-server: $schema=../../schemas/examples.json
every_record: |
  =022  \\$a9990-0017
base: issn:9990-0017

examples:
  an archive has its keeper, its extent and the keeper's own description:
    marc: |
      =920  \\$a9990-0017$b9990-0025$cTides$dSevern$e1985$f2007$gExample Archive$hexample$iArchived$j1 to 23$k1 (1 to 12); 2 to 23$l2020-01-27$mhttps://example.org/archive
    expect: |
      <> schema:subjectOf [
        a schema:ArchiveComponent ; schema:holdingArchive keeper:example ;
        schema:creativeWorkStatus "Archived" ;
        schema:abstract "1 to 23" ; schema:description "1 (1 to 12); 2 to 23" ;
        schema:temporalCoverage "1985/2007" ; schema:dateModified "2020-01-27"^^xsd:date ;
        schema:url "https://example.org/archive"^^xsd:anyURI ;
        schema:mainEntity [
          schema:name "Tides" ; schema:publisher "Severn" ; schema:issn "9990-0017", "9990-0025" ] ] .
      keeper:example a schema:ArchiveOrganization ;
        schema:identifier "example" ; schema:name "Example Archive" .

  the word empty is no ISSN, and a single year leaves the other end open:
    marc: |
      =920  \\$a9990-0017$bempty$e1985$hexample
    expect: |
      [ schema:temporalCoverage "1985/.." ] .
    forbid: |
      [] schema:issn "empty" .

  a library's own use of 920 is no archive:
    marc: |
      =920  \\$aGift$cShelf 4
    forbid: |
      <> schema:subjectOf [] .
