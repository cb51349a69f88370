# yaml-language-server: $schema=../schemas/yarrrml.json
mappings:
  subject_of_work:
    sources: [[bibframe_subject.csv~csv]]
    s: catalogue:$(id)#Work
    po:
      - [$(property), $(iri)~iri]

  subject:
    sources: [[bibframe_subject.csv~csv]]
    s: $(iri)~iri
    po:
      - [a, [$(class)~iri, $(mads_class)~iri]]
      - [rdfs:label, $(label), $(language)~lang]
      - [madsrdf:authoritativeLabel, $(authoritative_label), $(language)~lang]
      - [bf:source, [$(source)~iri, $(node) source $(source_code)~blanknode]]
      - p: madsrdf:isMemberOfMADSScheme
        o: $(mads_scheme)~iri
        condition: {function: isNotNull, parameters: [[str, $(authoritative_label)]]}
      - p: madsrdf:isIdentifiedByAuthority
        o: $(authority)~iri
        condition:
          - {function: equal, parameters: [[str1, $(kind)], [str2, Place]]}
          - {function: notEqual, parameters: [[str1, $(authority)], [str2, $(iri)]]}
      - p: madsrdf:identifiesRWO
        o: $(thing)~iri
        condition:
          - {function: notEqual, parameters: [[str1, $(thing)], [str2, $(iri)]]}
          - {function: notEqual, parameters: [[str1, $(kind)], [str2, Agent]]}
          - {function: isNull, parameters: [[str, $(subdivided)]]}

  name_as_subject:
    sources: [[bibframe_subject.csv~csv]]
    s: $(agent)~iri
    condition: {function: equal, parameters: [[str1, $(kind)], [str2, Agent]]}
    po:
      - [bf:source, $(source)~iri]

  title_as_subject:
    sources: [[bibframe_subject.csv~csv]]
    s: $(hub)~iri
    po:
      - [a, madsrdf:$(title_class)]
      - [madsrdf:authoritativeLabel, $(main_term), $(language)~lang]
      - [madsrdf:isMemberOfMADSScheme, $(mads_scheme)~iri]

  # Parts are named by their text, so that records that share an authority's IRI give it one list.
  components:
    sources: [[bibframe_component.csv~csv]]
    s: $(iri)~iri
    po:
      - [madsrdf:componentList, [$(named)~iri, $(iri) $(class) $(text)~blanknode], rdf:List]

  component:
    sources: [[bibframe_component.csv~csv]]
    s: $(iri) $(class) $(text)~blanknode
    po:
      - [a, $(class)~iri]
      - [$(text_as), $(text)]
      - [madsrdf:isIdentifiedByAuthority, $(own_authority)~iri]
