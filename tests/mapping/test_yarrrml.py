import pytest

from support import EX, mrk, same_graph, small_project, strict_lines, succeed, write

RECORDS = mrk(
    ["=900  \\\\$aone$bfirst$cx", "=901  \\\\$ax$bnear"],
    ["=900  \\\\$atwo$bsecond", "=901  \\\\$ax$bfar"],
)
OTHER = """
about: Others.
rows: "901"
columns: {key: {about: K., from: $a}, name: {about: N., from: $b}}
"""
OTHER_MAPPING = """
mappings:
  other:
    sources: [other.csv~csv]
    s: ex:$(name)
    condition: {function: isNotNull, parameters: [[str, $(key)]]}
"""
HEAD = "mappings:\n  m:\n    sources: [[thing.csv~csv]]\n    s: ex:$(a)\n"


def join(*pairs):
    tests = (f"{{function: equal, parameters: [{pair}]}}" for pair in pairs)
    return f"    po: [{{p: ex:p, o: {{mapping: other, condition: [{', '.join(tests)}]}}}}]"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (HEAD + "    po: [[[ex:p, ex:q], $(c)]]", ['<one> <p> "x"', '<one> <q> "x"']),
        (HEAD + "    po: [[ex:p, [$(c), $(c)$(c)]]]", ['<one> <p> "x"', '<one> <p> "xx"']),
        (HEAD + "    po: [[ex:$(c), ex:o]]", ["<one> <x> <o>"]),
        (HEAD + "    po: [{p: ex:p, o: [[$(c), en~lang]]}]", ['<one> <p> "x"@en']),
        (HEAD + "    po: [[ex:p, $(c), ex:$(b)]]", ['<one> <p> "x"^^<first>']),
        (HEAD + "    po: [[ex:p, '\\$(c) $(c)']]", ['<one> <p> "$(c) x"']),
        (HEAD + "    po: [[ex:p, ex\\:$(c)]]", ['<one> <p> "ex:x"']),
        (
            HEAD + "    po: [[foaf:knows, dc11:$(c)~iri]]",
            ["<one> <http://xmlns.com/foaf/0.1/knows> <http://purl.org/dc/elements/1.1/x>"],
        ),
        (
            HEAD + "    po: [[ex:p, $(b)]]\n    condition:\n"
            '      function: idlab-fn:equal(grel:valueParameter = "$(a), $(c)", str2 = "one, x")',
            ['<one> <p> "first"'],
        ),
        (
            HEAD + "    po: [{p: ex:p, o: {value: $(b), condition: {fn: grel:boolean_and, pms: ["
            "{parameter: grel:param_rep_b, value: {fn: 'isNull(str=$(c))'}}, "
            "{parameter: grel:param_rep_b, value: {fn: 'isNull(str=$(d))'}}]}}}]",
            ['<two> <p> "second"'],
        ),
        (HEAD + "    po: [[ex:p, ex:$(c)~literal]]", ['<one> <p> "ex:x"']),
        (HEAD + join("[str1, $(c)], [str2, $(key)]"), ["<one> <p> <far>", "<one> <p> <near>"]),
        (
            HEAD
            + join("[str1, $(key), o], [str2, $(c), s]", "[str1, $(record)], [str2, $(record)]"),
            ["<one> <p> <near>"],
        ),
        (
            """
            authors: [The library]
            sources:
              things: {access: thing.csv, referenceFormulation: csv}
            mappings:
              m:
                source: things
                subjects: [ex:$(a), {value: ex:$(b), type: iri}]
                condition:
                  fn: idlab-fn:isNull
                  pms: [{parameter: idlab-fn:str, value: $(c)}]
                predicateobjects:
                  - predicates: ex:p
                    objects: {value: $(a), language: en}
            """,
            ['<second> <p> "two"@en', '<two> <p> "two"@en'],
        ),
        (
            "mappings: {m: {sources: codes/list.csv, s: ex:$(code), po: [[ex:p, $(e_mail)]]}}",
            ['<007> <p> "a@example.org"'],
        ),
    ],
)
def test_standard_forms(here, text, expected):
    small_project(
        here,
        text,
        tables__other_yml=OTHER,
        p__other_yml=OTHER_MAPPING,
        codes__list_csv="Code,E-mail\n007,a@example.org\n",
    )
    write("in.mrk", RECORDS)
    succeed("materialize")
    assert [line[:-2].replace(EX, "") for line in strict_lines("graph.nt")] == expected


def test_blank_nodes_in_the_standard_spellings(here):
    text = """
    mappings:
      m:
        sources: thing.csv
        s: ex:$(a)
        po:
          - [ex:unnamed, {mapping: [unnamed]}]
          - [ex:fresh, {type: blank}]
          - [ex:named, {value: $(c), type: blank}]
      unnamed: {sources: thing.csv, po: [[ex:b, $(b)]]}
      named: {sources: thing.csv, s: {value: $(c), type: blank}, po: [[ex:c, $(c)]]}
      code: {sources: codes/list.csv, po: [[ex:code, $(code)]]}
    """
    small_project(here, text, codes__list_csv="code,word\n1,one\n2,\n")
    write("in.mrk", RECORDS)
    succeed("materialize")
    expected = f"""
    @prefix : <{EX}> .
    :one :unnamed [ :b "first" ] ; :fresh [] ; :named [ :c "x" ] .
    :two :unnamed [ :b "second" ] ; :fresh [] .
    [] :code "1" . [] :code "2" .
    """
    assert same_graph("graph.nt", write("expected.ttl", expected))
