# yaml-language-server: $schema=../schemas/yarrrml.json
# Links to other serials. codes/link_types.csv says which field gives which kind.
mappings:
  series_and_editions:
    sources: [[link.csv~csv]]
    s: issn:$(issn)
    po:
      - p: schema:citation  # 510
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, indexed in]]}
      - p: [bf:subseriesOf, schema:isPartOf]  # 760
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, main series]]}
      - p: [bf:hasSubseries, schema:hasPart]  # 762
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, subseries]]}
      - p: [bf:translationOf, schema:translationOfWork]  # 765
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, original]]}
      - p: [bf:translation, schema:workTranslation]  # 767
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, translation]]}
      - p: [bf:otherEdition, dct:isVersionOf]  # 775
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, other edition]]}
      - p: [bf:otherPhysicalFormat, dct:isFormatOf]  # 776
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, other medium]]}
      - p: bf:issuedWith  # 777
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, issued with]]}

  # The profile and the ISSN Portal read 770 and 772 the opposite way to MARC 21 and the
  # Library of Congress. We follow the profile, so that our graphs merge with the Portal's.
  supplements:
    sources: [[link.csv~csv]]
    s: issn:$(issn)
    po:
      - p: bf:supplementTo  # 770
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, supplement]]}
      - p: bf:supplement  # 772
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, parent of supplement]]}

  # 780
  earlier_titles:
    sources: [[link.csv~csv]]
    s: issn:$(issn)
    po:
      - p: bf:precededBy
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, preceded by]]}
      - p: bf:continues
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, continues]]}
      - p: bf:continuesInPart
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, continues in part]]}
      - p: bf:replacementOf
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, supersedes]]}
      - p: bf:mergerOf
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, formed by merger of]]}
      - p: bf:absorbed
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, absorbed]]}
      - p: bf:separatedFrom
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, separated from]]}

  # 785. The partners in a merger get dc:relation alone.
  later_titles:
    sources: [[link.csv~csv]]
    s: issn:$(issn)
    po:
      - p: bf:continuedBy
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, continued by]]}
      - p: bf:continuedInPartBy
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, continued in part by]]}
      - p: bf:replacedBy
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, superseded by]]}
      - p: bf:absorbedBy
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, absorbed by]]}
      - p: bf:splitInto
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, split into]]}
      - p: bf:mergedToForm
        o: issn:$(target)~iri
        condition: {function: equal, parameters: [[str1, $(kind)], [str2, merged to form]]}

  general_relation:
    sources: [[link.csv~csv]]
    s: issn:$(issn)
    condition: {function: equal, parameters: [[str1, $(general)], [str2, "yes"]]}
    po:
      - [dc:relation, issn:$(target)~iri]
