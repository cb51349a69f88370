# yaml-language-server: $schema=../schemas/profile.json
about: The part of the ISSN profile that is open to all.
records: free_choice
problems: [copy_problem, issn_problem]

# A rule of issn is in the free graph only if it is named here: under its mapping, by its
# predicate and object. Allow a new property in shapes.ttl too.
borrow:
  - from: issn
    only: free_record
    rules:
      # The serial, its ISSN, its medium and its address.
      resource:
        - a bf:Work
        - a bf:Instance
        - a schema:Periodical
        - schema:issn $(issn)
        - bibo:issn $(issn)
        - dc:identifier $(issn)
        - dct:type m21terms:formofmaterial#$(record_type)
      medium:
        - dc:format medium:$(medium)
      online_location:
        - schema:url $(url)
      resource_issn:
        - bf:identifiedBy issn:$(issn)#ISSN
      issn_identifier:
        - a bf:Issn
        - rdf:value $(issn)
        - bf:status idStatus:$(identifier_status)

      # The title proper and the key title.
      resource_title:
        - bf:mainTitle $(text)
        - schema:name $(text)
      resource_key_title:
        - schema:name $(text)
        - bf:title issn:$(issn)#KeyTitle
        - bf:identifiedBy issn:$(issn)#KeyTitle
      key_title:
        - a bf:KeyTitle
        - a bf:Identifier
        - rdf:value $(text)

      # The ISSN-L.
      resource_issn_l:
        - bf:identifiedBy issn:$(issn)#ISSN-L
        - schema:isPartOf issnl:$(issn_l)
      issn_l_identifier:
        - a bf:IssnL
        - rdf:value $(issn_l)
        - bf:status idStatus:Valid
      issn_l_group:
        - a schema:CreativeWork
        - bf:identifiedBy issn:$(issn)#ISSN-L

      # The record and its centre.
      record:
        - a schema:CreativeWork
        - schema:mainEntity issn:$(issn)
        - dct:modified $(modified)
        - bf:status recordStatus:$(status)
        - prov:wasAttributedTo centre:$(centre)
      responsible_centre:
        - a schema:Organization

      # The country.
      resource_country:
        - dct:spatial country:$(country)
        - dct:spatial iso3166:$(iso_country)
        - schema:publication issn:$(issn)#ReferencePublicationEvent
      reference_event:
        - a schema:PublicationEvent
        - schema:location country:$(country)
        - schema:location iso3166:$(iso_country)
      marc_country:
        - rdfs:label $(country_name)
      iso_country:
        - rdfs:label $(iso_country_name)
      resource_listed_country:
        - dct:spatial iso3166:$(iso_country)
      event_listed_country:
        - schema:location iso3166:$(iso_country)
      listed_country:
        - rdfs:label $(iso_country_name)

      # Numbers that are no longer right, or never were.
      incorrect_issn:
        - issnprop:hasIncorrectISSN $(number)
      cancelled_issn_l:
        - issnprop:hasCancelledISSN-L $(number)
      cancelled_identifier:
        - a bf:Issn
        - rdf:value $(cancelled)
        - bf:status idStatus:Cancelled

      # Archives, without the keeper's own description of the serial, which names its publisher.
      resource_archive:
        - schema:subjectOf $(node)
      archive:
        - a schema:ArchiveComponent
        - schema:holdingArchive keeper:$(keeper)
        - schema:creativeWorkStatus $(status)
        - schema:abstract $(short_extent)
        - schema:description $(full_extent)
        - schema:temporalCoverage $(years)
        - schema:dateModified $(modified)
        - schema:url $(url)
      keeper:
        - a schema:ArchiveOrganization
        - schema:identifier $(keeper)
        - schema:name $(keeper_name)

  # A cancelled record speaks of its successor, which may not be free.
  - from: issn
    only: free_cancellation
    rules:
      cancellation:
        - issnprop:hasCancelledISSN issn:$(cancelled)#ISSN
        - issnprop:cancelledInFavorOf issn:$(successor)#ISSN
