# yaml-language-server: $schema=../schemas/pages.json
# The pages that "marc2tab serve" shows. A record's page has its Work and its Instance.
kinds:
  Work:
    class: bf:Work
    namespace: "catalogue:"
    fragment: Work
    title: bf:title[bf:Title]/bf:mainTitle
    summary:
      - $(bf:contribution[bf:PrimaryContribution]/bf:agent)
      - $(bf:language)
      - $(bf:hasInstance/bf:provisionActivity/bf:date)
      - $(bf:hasInstance/bf:carrier)
    tell_apart: $(bf:hasInstance/bf:publicationStatement)
    search:
      - bf:title/bf:mainTitle
      - bf:contribution/bf:agent
      - bf:subject
      - bf:genreForm
      - bf:identifiedBy/rdf:value
      - bf:hasInstance/bf:identifiedBy/rdf:value
    sections:
      Work:
        Titles: bf:title/bf:mainTitle
        Uniform title: bf:expressionOf
        Language: bf:language
        Content: bf:content
        Audience: bf:intendedAudience
        Summary: bf:summary
        Contents: bf:tableOfContents
        Notes: bf:note/rdfs:label
        Scale: bf:scale
        Medium of performance: bf:ensemble/bf:mediumComponent/bf:mediumOfPerformance
        Instances: bf:hasInstance
      Contributors:
        each: bf:contribution
        columns:
          Name: bf:agent
          Role: bf:role
      Subjects:
        About: bf:subject
        Genre or form: bf:genreForm/rdfs:label
        Class numbers: bf:classification
      Identifiers:
        each: bf:identifiedBy
        columns:
          Kind: rdf:type
          Number: rdf:value
          Status: bf:status
      Related works:
        each: bf:relation
        columns:
          Relationship: bf:relationship
          Work: bf:associatedResource
          Numbering: bf:seriesEnumeration

  Instance:
    class: bf:Instance
    namespace: "catalogue:"
    fragment: Instance
    title: bf:title[bf:Title]/bf:mainTitle
    summary:
      - $(bf:publicationStatement)
      - $(bf:carrier)
    sections:
      Instance:
        Of the work: bf:instanceOf
        Other title information: bf:title/bf:subtitle
        Responsibility: bf:responsibilityStatement
        Edition: bf:editionStatement
        Extent: bf:extent
        Dimensions: bf:dimensions
        Media: bf:media
        Carrier: bf:carrier
        Frequency: bf:frequency
        Notes: bf:note
        Online at: bf:electronicLocator
      Publication:
        each: bf:provisionActivity
        columns:
          Date: bf:date
          Place: bflc:simplePlace
          Agent: bflc:simpleAgent
          Country: bf:place
      Identifiers:
        each: bf:identifiedBy
        columns:
          Kind: rdf:type
          Number: rdf:value
          Qualifier: bf:qualifier
          Status: bf:status

  # These are not searched, as every record has its own. A search finds their Works.
  Agent:
    class: bf:Agent
    sections:
      Works:
        Contributed to: ^bf:agent/^bf:contribution
        Subject of: ^bf:subject
        Authority record: madsrdf:isIdentifiedByAuthority

  Subject:
    class: [bf:Topic, bf:Place, bf:Temporal, bf:Event, bf:GenreForm]
    sections:
      Heading:
        Parts: madsrdf:componentList
        Source: bf:source
        Works: [^bf:subject, ^bf:genreForm]

  Hub:
    class: bf:Hub
    sections:
      Works:
        By: bf:contribution/bf:agent
        Expressions: ^bf:expressionOf
        Related: ^bf:associatedResource/^bf:relation
        Subject of: ^bf:subject

hide:
  bf:date: [XXXX, XXXX/XXXX]

labels:
  - madsrdf:authoritativeLabel
  - bf:classificationPortion
  - bf:title/bf:mainTitle
  - bf:mainTitle
  - bf:code

names:
  "bfrel:": {codes: relators, by: code, show: term}
  "country:": {codes: countries, by: code, show: name}
  "language:": {codes: languages, by: code, show: name}
  locvoc:relationship/: {codes: bibframe_relationship_names, by: relationship, show: name}
  bf:OclcNumber: OCLC number

queries:
  The commonest subjects: |
    SELECT ?heading (COUNT(?work) AS ?works) WHERE {
      ?work bf:subject/madsrdf:authoritativeLabel ?heading
    }
    GROUP BY ?heading
    ORDER BY DESC(?works)
    LIMIT 100
