import json
from pathlib import Path

import pytest

from support import edit, run, succeed, write


def keep(api, name="a thing has a name", **body):
    triples = api.ask("preview", **body)["view"]["triples"]
    made = api.ask("example", name=name, triples=[triples[0]["id"]], **body)
    api.save(made["name"], made["text"])
    return made


def test_an_example_holds_only_the_fields_that_matter_and_guards_its_triple(api):
    made = keep(api)
    assert made["name"] == "p/examples/kept_a_thing_has_a_name.yml"
    assert "=900  \\\\$aone$bFirst\n    expect: |\n      ex:one\n" in made["text"]
    assert "=245" not in made["text"]
    assert keep(api)["name"] == "p/examples/kept_a_thing_has_a_name_2.yml"
    assert "2 passed" in succeed("test").output
    edit("mappings/p/main.yml", "ex:name", "ex:title")
    assert "2 failed" in run("test").output


@pytest.mark.parametrize(
    "text",
    [
        'a "b" \\ \\n \'c\' """ # d: [e] | > & * ! %',
        "US$ 5 {dollar} {acute}e $a &#x41; \\U+0041\\",
        "damaged \ufffd é {x} ч",
        "𝔸 😀 עברית \u202e \u200d \ue000 \u00ad",
        "@prefix x: <y> . =245  00",
        "no",
        "long " * 2000 + "end",
    ],
    ids=range(7),
)
def test_an_example_passes_whatever_the_record_holds(small, start, text):
    field = {"ind1": " ", "ind2": " ", "subfields": [{"a": text[:40]}, {"b": text}]}
    record = {"leader": "00000cas a2200000 i 4500", "fields": [{"001": text[:40]}, {"900": field}]}
    write("in.json", json.dumps(record))
    keep(start("in.json"), name=text[:100])
    assert succeed("test").output == "1 passed, 0 failed\n"


def test_a_blank_node_is_kept_with_the_triple_that_leads_to_it(api):
    edit("mappings/p/main.yml", "$(b)]", "$(node)~blanknode]")
    inner = "  inner: {sources: thing.csv, s: $(node)~blanknode, po: [[ex:text, $(b)]]}"
    write("mappings/p/main.yml", Path("mappings/p/main.yml").read_text() + inner)
    assert "ex:name [" in keep(api)["text"]
    assert "1 passed" in succeed("test").output


def test_an_example_needs_a_name_and_true_triples(api):
    [triple] = api.ask("preview")["view"]["triples"]
    assert "what the example shows" in api.refusal("example", name=" ", triples=[triple["id"]])
    assert "Choose some" in api.refusal("example", name="a", triples=[])
    assert "Choose some" in api.refusal("example", name="a", triples=["<a:a> <a:b> <a:c>"])
