# yaml-language-server: $schema=../schemas/yarrrml.json
# The class of each kind of identifier. codes/identifier_schemes.csv says which field holds which.
mappings:
  class:
    sources: [[instance_identifier.csv~csv]]
    s: $(name)~blanknode
    po:
      - p: a
        o: bf:Ansi
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, ansi]]}
      - p: a
        o: bf:AudioIssueNumber
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, audio issue number]]}
      - p: a
        o: bf:Coden
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, coden]]}
      - p: a
        o: bf:CopyrightNumber
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, copyright number]]}
      - p: a
        o: bf:Doi
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, doi]]}
      - p: a
        o: bf:Ean
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, ean]]}
      - p: a
        o: bf:Eidr
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, eidr]]}
      - p: a
        o: bf:Fingerprint
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, fingerprint]]}
      - p: a
        o: bf:Gtin14Number
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, gtin-14]]}
      - p: a
        o: bf:Hdl
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, handle]]}
      - p: a
        o: bf:Identifier
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, issn-h]]}
      - p: a
        o: bf:Identifier
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, other]]}
      - p: a
        o: bf:Isan
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, isan]]}
      - p: a
        o: bf:Isbn
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, isbn]]}
      - p: a
        o: bf:Ismn
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, ismn]]}
      - p: a
        o: bf:Isni
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, isni]]}
      - p: a
        o: bf:Iso
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, iso]]}
      - p: a
        o: bf:Isrc
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, isrc]]}
      - p: a
        o: bf:Issn
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, issn]]}
      - p: a
        o: bf:IssnL
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, issn-l]]}
      - p: a
        o: bf:Istc
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, istc]]}
      - p: a
        o: bf:Iswc
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, iswc]]}
      - p: a
        o: bf:Lccn
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, lccn]]}
      - p: a
        o: bf:LcOverseasAcq
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, overseas acquisition number]]}
      - p: a
        o: bf:Local
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, local]]}
      - p: a
        o: bf:MatrixNumber
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, matrix number]]}
      - p: a
        o: bf:MusicDistributorNumber
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, music distributor number]]}
      - p: a
        o: bf:MusicPlate
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, music plate]]}
      - p: a
        o: bf:MusicPublisherNumber
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, music publisher number]]}
      - p: a
        o: bf:Nbn
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, national bibliography number]]}
      - p: a
        o: bib:OclcIdentifier
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, oclc]]}
      - p: a
        o: bf:PostalRegistration
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, postal registration]]}
      - p: a
        o: bf:PublisherNumber
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, publisher number]]}
      - p: a
        o: bf:ReportNumber
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, report number]]}
      - p: a
        o: bf:Sici
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, sici]]}
      - p: a
        o: bf:StockNumber
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, stock number]]}
      - p: a
        o: bf:Strn
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, strn]]}
      - p: a
        o: bf:StudyNumber
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, study number]]}
      - p: a
        o: bf:Upc
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, upc]]}
      - p: a
        o: bf:Urn
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, urn]]}
      - p: a
        o: bf:VideoRecordingNumber
        condition: {function: equal, parameters: [[str1, $(scheme)], [str2, video recording number]]}
