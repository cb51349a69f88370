# yaml-language-server: $schema=../schemas/yarrrml.json
# The ISSN resource: the serial itself. Its titles, identifiers, publishers and links
# each have a file of their own.
mappings:
  resource:
    sources: [[resource.csv~csv]]
    s: issn:$(issn)
    po:
      # A serial is at once a work and its only instance.
      - [a, bf:Work]
      - [a, bf:Instance]
      - [a, schema:Periodical]
      - [schema:issn, $(issn)]
      - [bibo:issn, $(issn)]
      - [dc:identifier, $(issn)]
      - [dct:type, m21terms:formofmaterial#$(record_type)~iri]
      - [schema:startDate, $(start_date)]
      - [schema:endDate, $(end_date)]
      # A row has only one of these two.
      - [dct:accrualPeriodicity, freq:$(frequency)~iri]
      - [dct:accrualPeriodicity, $(frequency_text)]
      # A blank code is # in the table and %23 in the IRI.
      - [bfmarc:regularity, m21terms:continuingreg#$(regularity)~iri]
      - [m2100x:M00806, m21terms:alltyp#$(publication_status)~iri]
      - [m2100x:M008CR22, m21terms:continuingori#$(original_form)~iri]
      - [m2100x:M008CR23, m21terms:commonfor#$(item_form)~iri]
      - [m2100x:M008CR33, m21terms:continuingscr#$(script)~iri]

  # Further classes, from 008/21.
  serial_type:
    sources: [[resource.csv~csv]]
    s: issn:$(issn)
    po:
      - p: a
        o: schema:Dataset
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, database]]}
      - p: a
        o: schema:BookSeries
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, book series]]}
      - p: a
        o: schema:WebSite
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, website]]}
      - p: a
        o: schema:Newspaper
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, newspaper]]}

  # Further classes, from 007.
  material_type:
    sources: [[physical_form.csv~csv]]
    s: issn:$(issn)
    po:
      - p: a
        o: dctype:Text
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, text]]}
      - p: a
        o: schema:Atlas
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, atlas]]}
      - p: a
        o: schema:Map
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, map]]}
      - p: a
        o: schema:AudioObject
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, audio]]}
      - p: a
        o: schema:VideoObject
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, video]]}
      - p: a
        o: bf:Tactile
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, tactile]]}

  medium:
    sources: [[medium.csv~csv]]
    s: issn:$(issn)
    po:
      - [dc:format, medium:$(medium)~iri]

  language:
    sources: [[language.csv~csv]]
    s: issn:$(issn)
    po:
      - [schema:inLanguage, language:$(marc_code)~iri]

  content_type:
    sources: [[content_type.csv~csv]]
    s: issn:$(issn)
    po:
      - [bf:content, content:$(marc_code)~iri]

  media_type:
    sources: [[media_type.csv~csv]]
    s: issn:$(issn)
    po:
      - [bf:media, media:$(marc_code)~iri]

  carrier_type:
    sources: [[carrier_type.csv~csv]]
    s: issn:$(issn)
    po:
      - [bf:carrier, carrier:$(marc_code)~iri]

  # The profile gives the address as text, not as an IRI.
  online_location:
    sources: [[online_location.csv~csv]]
    s: issn:$(issn)
    po:
      - [schema:url, $(url)]

  formatted_numbering:
    sources: [[numbering.csv~csv]]
    s: issn:$(issn)
    condition: {function: equal, parameters: [[str1, $(style)], [str2, formatted]]}
    po:
      - [m213xx:M3620_a, $(text)]
      - [m213xx:M3620_z, $(source)]

  unformatted_numbering:
    sources: [[numbering.csv~csv]]
    s: issn:$(issn)
    condition: {function: equal, parameters: [[str1, $(style)], [str2, unformatted]]}
    po:
      - [m213xx:M3621_a, $(text)]
      - [m213xx:M3621_z, $(source)]
