# yaml-language-server: $schema=../schemas/pages.json
# The pages that "marc2tab serve" shows for serials. What a graph lacks is left out, so these
# serve issn-free and issn-reference too.
kinds:
  Serial:
    class: schema:Periodical
    namespace: "issn:"
    title:
      - bf:title[bf:KeyTitle]/rdf:value
      - bf:mainTitle
    # Lists of serials show these too, and the title history the first two.
    summary:
      - ISSN $(schema:issn)
      - $(schema:startDate)–$(schema:endDate)
      - $(dc:format)
    search:
      - schema:name
      - schema:alternateName
      - bf:identifiedBy/rdf:value
      - issnprop:hasIncorrectISSN
      - issnprop:hasCancelledISSN-L
      - bfrel:isb
    sections:
      Titles:
        Key title: bf:title[bf:KeyTitle]/rdf:value
        Title proper: bf:mainTitle
        Also known as: schema:alternateName
      Identifiers:
        ISSN: schema:issn
        ISSN-L: bf:identifiedBy[bf:IssnL]/rdf:value
        Member of: schema:isPartOf[schema:CreativeWork]
        CODEN: bf:identifiedBy[bf:Coden]/rdf:value
        Cancelled ISSN: bf:identifiedBy/issnprop:hasCancelledISSN/rdf:value
        Cancelled ISSN-L: issnprop:hasCancelledISSN-L
        Incorrect ISSN: issnprop:hasIncorrectISSN
      Publishers over time:
        each: schema:publication
        columns:
          Phase: .
          Dates: dct:temporal
          Publisher: schema:publishedBy
          Place: schema:location[schema:Place]
      Media and access:
        Medium: dc:format
        Other media:
          - bf:otherPhysicalFormat
          - ^bf:otherPhysicalFormat
        Online at: schema:url
        Reproductions: bfmarc:reproductionNote
      Archives:
        each: schema:subjectOf
        columns:
          Keeper: schema:holdingArchive
          Years: schema:temporalCoverage
          Extent: schema:abstract
          Address: schema:url
      Related serials:
        Main series: bf:subseriesOf
        Subseries: bf:hasSubseries
        # The profile reads these two the opposite way to their names. See links.yml.
        Has supplement: bf:supplementTo
        Supplement to: bf:supplement
        Translation of: bf:translationOf
        Translated as: bf:translation
        Other editions: bf:otherEdition
        Issued with: bf:issuedWith
        Indexed in: schema:citation
      Description:
        Imprint: bf:provisionActivityStatement
        Issued by: bfrel:isb
        Country: dct:spatial
        Language: schema:inLanguage
        Frequency: dct:accrualPeriodicity
        Numbering: [m213xx:M3620_a, m213xx:M3621_a]
        Subject: schema:keywords
        UDC: bf:classification[bf:ClassificationUdc]/rdf:value
        Dewey: bf:classification[bf:ClassificationDdc]/rdf:value
        Notes: bf:note/rdf:value
      Record:
        Status: ^schema:mainEntity/bf:status
        Last changed: ^schema:mainEntity/dct:modified
        ISSN Centre: ^schema:mainEntity/prov:wasAttributedTo
    embed:
      identifier:
        - "@type": PropertyValue
          propertyID: ISSN-L
          value: $(bf:identifiedBy[bf:IssnL]/rdf:value)

  ISSN-L group:
    class: schema:CreativeWork
    namespace: "issnl:"
    sections:
      Medium versions:
        ISSN-L: bf:identifiedBy/rdf:value
        Serials: [schema:hasPart, ^schema:isPartOf]

  ISSN-H group:
    class: schema:CreativeWork
    namespace: "issnh:"
    sections:
      Successive titles:
        Serials: [schema:hasPart, ^schema:isPartOf]

  ISSN Centre:
    class: schema:Organization
    namespace: "centre:"
    search: schema:identifier
    sections:
      Centre:
        Code: schema:identifier
        Country: dct:spatial
        Street: schema:address/schema:streetAddress
        City: schema:address/schema:addressLocality
        Telephone: schema:telephone
        Email: schema:email
        Website: schema:url
      Contacts:
        each: schema:contactPoint
        columns:
          Name: schema:name
          Email: schema:email
          Telephone: schema:telephone
      Responsible for:
        Serials: ^prov:wasAttributedTo/schema:mainEntity

  Keeper:
    class: schema:ArchiveOrganization
    search: schema:identifier
    sections:
      Keeper:
        Code: schema:identifier
        Also described at: schema:sameAs
      Archives:
        Serials: ^schema:holdingArchive/^schema:subjectOf

# Each arrow of the diagram runs from the earlier title to the later, and bears these words.
# Where two records word one change differently, the wording that stands first here wins.
history:
  merged to form: {later: bf:mergedToForm, earlier: bf:mergerOf}
  split into: {later: bf:splitInto}
  absorbed by: {later: bf:absorbedBy, earlier: bf:absorbed}
  gave rise to: {earlier: bf:separatedFrom}
  continued in part by: {later: bf:continuedInPartBy, earlier: bf:continuesInPart}
  superseded by: {later: bf:replacedBy, earlier: bf:replacementOf}
  continued by: {later: bf:continuedBy, earlier: bf:continues}
  followed by: {earlier: bf:precededBy}

# Other spellings, in an address or in the search box. Case does not matter, and
# $(issn:) is that namespace of prefixes.yml.
redirects:
  '(?:urn:issn:|issn:? ?|(?:https?://(?:portal\.)?issn\.org/)?resource/issn/|$(issn:))?(\d{4})[- ]?(\d{3}[\dx])/?': issn:$1-$2
  '(?:urn:issn-l:|issn-l:? ?|(?:https?://(?:portal\.)?issn\.org/)?resource/issn-l/|$(issnl:))(\d{4})[- ]?(\d{3}[\dx])/?': issnl:$1-$2
  '(?:issn-h:? ?|resource/issn-h/|$(issnh:))(\d{4})[- ]?(\d{3}[\dx])/?': issnh:$1-$2

successors:
  issnprop:cancelledInFavorOf: was cancelled in favour of

# For what has no name in the graph. $1 is the rest of the IRI.
names:
  "#Earliest": Earliest
  "#Intervening": Intervening
  "#Latest": Latest
  "issn:": ISSN $1
  "issnl:": ISSN-L $1
  "issnh:": ISSN-H $1
  centre:_: ISSN Centre $1
  medium:DigitalCarrier: Digital carrier
  "medium:": $1
  "idStatus:": $1
  "recordStatus:": $1
  "freq:": {codes: frequencies, by: term, show: label}
  "language:": {codes: languages, show: name}
  "content:": {codes: content_types, show: en}
  "media:": {codes: media_types, show: en}
  "carrier:": {codes: carrier_types, show: en}
  "m21terms:alltyp#": {codes: publication_statuses, show: label}
  "m21terms:commonfor#": {codes: item_forms, show: label}
  "m21terms:continuingori#": {codes: original_forms, show: label}
  "m21terms:continuingreg#": {codes: regularities, show: label}
  "m21terms:continuingscr#": {codes: scripts, show: label}
  "m21terms:formofmaterial#": {codes: record_types, show: label}
  bfrel:isb: Issuing body
  bibo:issn: ISSN
  schema:issn: ISSN
  m2100x:M00806: Publication status
  m2100x:M008CR22: Form of original item
  m2100x:M008CR23: Form of item
  m2100x:M008CR33: Script of title
  m213xx:M3620_a: Numbering
  m213xx:M3620_z: Source of numbering
  m213xx:M3621_a: Numbering note
  m213xx:M3621_z: Source of numbering note

languages: {codes: languages, by: bcp47, show: name}

hide:
  # MARC's ways to say "unknown" and "still published".
  schema:startDate: uuuu
  schema:endDate: "9999"
  # It repeats the more exact links.
  dc:relation: "*"

queries:
  Serials with their titles: |
    SELECT ?serial ?title ?began WHERE {
      ?serial a schema:Periodical ;
        bf:mainTitle ?title .
      OPTIONAL { ?serial schema:startDate ?began }
    }
    LIMIT 100
  Titles formed by a merger: |
    SELECT ?result ?source WHERE {
      ?result bf:mergerOf ?source
    }
    LIMIT 100
  Serials in several media: |
    SELECT ?issn_l (GROUP_CONCAT(?issn) AS ?versions) WHERE {
      ?identifier a bf:IssnL ;
        rdf:value ?issn_l .
      ?serial bf:identifiedBy ?identifier ;
        bibo:issn ?issn .
    }
    GROUP BY ?issn_l
    HAVING (COUNT(*) > 1)
    LIMIT 100
  The busiest publishers: |
    SELECT ?publisher (COUNT(DISTINCT ?serial) AS ?serials) WHERE {
      ?serial schema:publisher/schema:name ?publisher
    }
    GROUP BY ?publisher
    ORDER BY DESC(?serials)
    LIMIT 20
