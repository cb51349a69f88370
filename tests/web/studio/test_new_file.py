import pytest

RECORD = {
    "text": "=001  n1\n=022  \\\\$a9990-0017\n=222  \\0$aTides\n=245  00$aTides /$cAnn Aho.\n"
    "=650  \\7$aTides$xMaps.$0(OCoLC)fst01150733$2fast\n=949  \\\\$i007$i008"
}


def added(api, profile, tag, code):
    files = api.ask("map", profile=profile, tag=tag, code=code)["files"]
    drafts = {file["name"]: file["text"] for file in files}
    answer = api.ask("preview", profile=profile, drafts=drafts, record=RECORD)
    assert answer["mistakes"] == []
    return [" ".join(one["terms"]) for one in answer["view"]["triples"] if "change" in one]


def test_what_nothing_reads_goes_into_the_graph_under_the_profiles_own_subject(project, start):
    api = start()
    assert added(api, "issn", "650", "") == [
        'issn:9990-0017 dc:subject "Tides--Maps"',
        "issn:9990-0017 dct:subject <http://id.worldcat.org/fast/1150733>",
    ]
    assert added(api, "issn", "245", "c") == ['issn:9990-0017 rdfs:comment "Ann Aho"']
    assert added(api, "identifiers", "949", "i") == [
        'catalogue:In100 rdfs:comment "007"',
        'catalogue:In100 rdfs:comment "008"',
    ]


def test_a_project_without_code_lists_or_prefixes_gets_files_that_work_too(api):
    [triple] = added(api, "p", "650", "")
    assert triple.endswith('<http://purl.org/dc/elements/1.1/subject> "Tides Maps."')
    assert "Give the tag" in api.refusal("map", tag='"\nx', code="")
    assert "small letter" in api.refusal("map", tag="650", code="a\nb")


@pytest.mark.parametrize(
    ("wish", "typed"),
    [
        ({"kind": "table", "tag": "500"}, "$ab"),
        ({"kind": "mapping", "table": "thing"}, "- [ex:other, $(a)]"),
        ({"kind": "steps"}, "lowercase"),
        ({"kind": "codes"}, "007,Bond"),
    ],
    ids=str,
)
def test_typing_at_the_caret_of_a_new_file_gives_a_sound_file(api, wish, typed):
    file = api.ask("new", wish=wish | {"name": "mine"})
    (start, end), name = file["selection"], file["name"]
    for text in (file["text"], file["text"][:start] + typed + file["text"][end:]):
        mistakes = api.ask("preview", drafts={name: text}, open=name)["mistakes"]
        assert [one for one in mistakes if not one["warning"]] == []


def test_a_mistake_in_open_steps_is_found_although_no_table_uses_them(api):
    drafts = {"steps/mine.yml": "about: Mine.\nsteps: [lowercaes]"}
    [mistake] = api.ask("preview", drafts=drafts, open="steps/mine.yml")["mistakes"]
    assert 'Did you mean "lowercase"?' in mistake["message"]
