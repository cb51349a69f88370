# yaml-language-server: $schema=../schemas/yarrrml.json
# An instance that is a book, printed or electronic.
mappings:
  book:
    sources: [[instance.csv~csv]]
    s: catalogue:I$(stem)00
    po:
      - p: a
        o: schema:Book
        condition: {function: equal, parameters: [[str1, $(is_book)], [str2, "yes"]]}
      - p: schema:bookFormat
        o: schema:EBook~iri
        condition: {function: equal, parameters: [[str1, $(is_ebook)], [str2, "yes"]]}

  isbn:
    sources: [[instance_isbn.csv~csv]]
    s: catalogue:I$(stem)00
    po:
      - [schema:isbn, $(isbn)]
