# yaml-language-server: $schema=../schemas/yarrrml.json
# The online version of a printed instance, of which its record gives only the address.
mappings:
  online_version:
    sources: [[online_version.csv~csv]]
    s: catalogue:I$(stem)01
    po:
      - [a, schema:CreativeWork]
      - [a, bf:Instance]
      - [schema:name, $(title)]
      - [rdau:P60050, rdamedia:1003~iri]
      - [rdau:P60048, rdacarrier:1018~iri]
      - p: schema:exampleOfWork
        inversepredicates: schema:workExample
        o: catalogue:$(work)~iri

  online_book:
    sources: [[online_version.csv~csv]]
    s: catalogue:I$(stem)01
    condition: {function: equal, parameters: [[str1, $(is_book)], [str2, "yes"]]}
    po:
      - [a, schema:Book]
      - [schema:bookFormat, schema:EBook~iri]
