# yaml-language-server: $schema=../schemas/pages.json
# The pages that "marc2tab serve" shows for works, instances and their agents.
kinds:
  Work:
    class: bf:Work
    namespace: catalogue:W
    title:
      - schema:name
      - Original of $(schema:workTranslation/schema:name)
    summary:
      - $(schema:author)
      - $(schema:inLanguage)
      - $(schema:workExample/schema:datePublished)
      - with $(schema:contributor)
    tell_apart: $(schema:workExample/schema:publisher)
    search: [schema:name, schema:issn, schema:author, schema:contributor, schema:about]
    sections:
      Work:
        Titles: schema:name
        Author: schema:author
        Contributors: schema:contributor
        Language: schema:inLanguage
        Content: rdau:P60049
        ISSN: schema:issn
        Same as: schema:sameAs
      Editions:
        Instances: schema:workExample
      Subjects:
        About: schema:about
      Related works:
        Translation of: schema:translationOfWork
        Translations: schema:workTranslation
        In the series: schema:isPartOf
        Parts: schema:hasPart
        Works about it: ^schema:about

  Instance:
    class: bf:Instance
    namespace: catalogue:I
    summary:
      - $(schema:datePublished)
      - $(schema:publisher)
      - $(rdau:P60048)
    tell_apart:
      - ISBN $(schema:isbn)
      - $(schema:numberOfPages) pages
    search: [schema:name, schema:isbn]
    sections:
      Edition:
        Titles: schema:name
        Of the work: schema:exampleOfWork
        Author: schema:exampleOfWork/schema:author
        ISBN: schema:isbn
        Pages: schema:numberOfPages
        Media: rdau:P60050
        Carrier: rdau:P60048
        Description: schema:description
        Online at: schema:url
      Publication:
        each: schema:publication
        columns:
          Date: schema:startDate
          Publisher: schema:organizer
          Place: schema:location

  Person:
    class: schema:Person
    summary: $(schema:birthDate)–$(schema:deathDate)
    tell_apart: &known_for
      - Author of $(^schema:author)
      - Contributor to $(^schema:contributor)
      - Subject of $(^schema:about)
    search: [schema:name, schema:alternateName]
    sections:
      Works: &works
        Author of: {path: ^schema:author, under: schema:translationOfWork}
        Contributor to: {path: ^schema:contributor, under: schema:translationOfWork}
        Subject of: ^schema:about
      Names: &names
        Also known as: schema:alternateName
        Same as: [schema:sameAs, owl:sameAs]

  Organisation:
    class: schema:Organization
    tell_apart: *known_for
    search: [schema:name, schema:alternateName]
    sections:
      Works: *works
      Names: *names
      Publications:
        Publisher of: ^schema:publisher

  Place:
    class: schema:Place
    namespace: catalogue:L
    search: schema:name
    sections:
      Publications:
        Published here: ^schema:location/^schema:publication

# A former IRI of a work, agent or place redirects to the present one.
moved: owl:sameAs

languages: {codes: languages, by: bcp47, show: name}
values:
  schema:inLanguage: {codes: languages, by: [bcp47, code], show: name}

names:
  "rdacarrier:": {codes: carrier_types, by: rda_number, show: en}
  "rdacontent:": {codes: content_types, by: rda_number, show: en}
  "rdamedia:": {codes: media_types, by: rda_number, show: en}
  rdau:P60048: Carrier type
  rdau:P60049: Content type
  rdau:P60050: Media type

queries:
  Works with the most editions: |
    SELECT ?work (COUNT(*) AS ?editions) WHERE {
      ?work schema:workExample ?instance
    }
    GROUP BY ?work
    ORDER BY DESC(?editions)
    LIMIT 20
  Translations and their originals: |
    SELECT ?author ?original ?translation ?language WHERE {
      ?original schema:workTranslation ?translation ;
        schema:author ?author .
      ?translation schema:inLanguage ?language .
    }
    LIMIT 100
