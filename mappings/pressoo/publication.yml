# yaml-language-server: $schema=../schemas/yarrrml.json
# The publication of the whole serial, with its start, its end and the parts between them.
mappings:
  publication:
    sources: [[serial.csv~csv]]
    s: issn:$(issn)#Publication
    po:
      - [a, frbroo:F30_Publication_Event]
      - p: frbroo:R23_created_a_realization_of
        inversepredicates: frbroo:R23i_was_realised_through
        o: issn:$(issn)~iri

  start:
    sources: [[pressoo_milestone.csv~csv]]
    s: issn:$(issn)#Start
    condition: {function: equal, parameters: [[str1, $(milestone)], [str2, Start]]}
    po:
      - [a, pressoo:Z6_Starting_of_Publication]
      - [pressoo:Y17_launched, issn:$(issn)~iri]
      - p: crm:P116_starts
        inversepredicates: crm:P116i_is_started_by
        o: issn:$(issn)#Publication~iri
      - &dated {p: crm:P4_has_time-span, o: {mapping: milestone_time}}

  end:
    sources: [[pressoo_milestone.csv~csv]]
    s: issn:$(issn)#End
    condition: {function: equal, parameters: [[str1, $(milestone)], [str2, End]]}
    po:
      - [a, pressoo:Z7_Ending_of_Publication]
      - [pressoo:Y18_ended, issn:$(issn)~iri]
      - p: crm:P115_finishes
        inversepredicates: crm:P115i_is_finished_by
        o: issn:$(issn)#Publication~iri
      - *dated

  milestone_time:
    sources: [[pressoo_milestone.csv~csv]]
    s: issn:$(issn)#$(milestone)-Time
    condition: {function: isNotNull, parameters: [[str, $(year)]]}
    po:
      - [a, crm:E52_Time-Span]
      - [crm:P82_at_some_time_within, $(year)]
      - [crm:P82a_begin_of_the_begin, $(earliest), xsd:gYear]
      - [crm:P82b_end_of_the_end, $(latest), xsd:gYear]

  # The designation of the first or last issue is a fragment of that issue.
  issue_designation:
    sources: [[pressoo_issue.csv~csv]]
    s: issn:$(issn)#$(rule)-$(milestone)
    po:
      - [a, frbroo:F23_Expression_Fragment]
      - [crm:P3_has_note, $(text)]
      - [frbroo:R15i_is_fragment_of, issn:$(issn)#$(milestone)-Issue~iri]
      - p: pressoo:Y43_is_indicative_of
        inversepredicates: pressoo:Y43i_is_exemplified_by
        o: issn:$(issn)#$(rule)-Pattern~iri

  issue:
    sources: [[pressoo_issue.csv~csv]]
    s: issn:$(issn)#$(milestone)-Issue
    po:
      - [a, frbroo:F24_Publication_Expression]
      - [frbroo:R24i_was_created_through, issn:$(issn)#$(milestone)~iri]

  publication_phase:
    sources: [[pressoo_phase.csv~csv]]
    s: issn:$(issn)#Publication
    po:
      - [crm:P9_consists_of, issn:$(issn)#$(event)~iri]

  phase:
    sources: [[pressoo_phase.csv~csv]]
    s: issn:$(issn)#$(event)
    po:
      - [a, frbroo:F30_Publication_Event]
      - [crm:P2_has_type, type:$(activity)~iri]
      - [crm:P3_has_note, $(text)]
      - {p: crm:P4_has_time-span, o: {mapping: phase_time}}

  phase_time:
    sources: [[pressoo_phase.csv~csv]]
    s: issn:$(issn)#$(event)-Time
    condition: {function: isNotNull, parameters: [[str, $(dates)]]}
    po:
      - [a, crm:E52_Time-Span]
      - [crm:P78_is_identified_by, issn:$(issn)#$(event)-Date~iri]

  phase_date:
    sources: [[pressoo_phase.csv~csv]]
    s: issn:$(issn)#$(event)-Date
    condition: {function: isNotNull, parameters: [[str, $(dates)]]}
    po:
      - [a, crm:E50_Date]
      - [crm:P3_has_note, $(dates)]
