from itertools import combinations, pairwise

from hypothesis import given
from hypothesis import strategies as st

from marc2tab.web.site.history import MOST_TITLES
from marc2tab.web.site.layout import lay_out
from support import write
from web.site.serving import ISSN, serving

PAIRS = st.tuples(*[st.sampled_from("abcdefghij")] * 2).filter(lambda pair: pair[0] != pair[1])


@given(st.lists(PAIRS, min_size=1, max_size=20, unique=True))
def test_no_boxes_overlap_and_every_arrow_joins_its_ends(edges):
    layout = lay_out(sorted({node for edge in edges for node in edge}), edges)
    for (x0, row0), (x1, row1) in combinations(layout.places.values(), 2):
        assert row0 != row1 or abs(x0 - x1) > 0.999
    assert all(0.499 < x < layout.width - 0.499 for x, _ in layout.places.values())
    for edge, route in layout.routes.items():
        assert {route[0], route[-1]} == {layout.places[node] for node in edge}
        assert all(lower[1] == upper[1] + 1 for upper, lower in pairwise(route))


@given(st.sets(PAIRS.map(lambda pair: (max(pair), min(pair))), min_size=1))
def test_without_a_cycle_every_arrow_points_down(edges):
    places = lay_out(sorted({node for edge in edges for node in edge}), sorted(edges)).places
    assert all(places[earlier][1] < places[later][1] for earlier, later in edges)


def test_changes_told_twice_in_a_circle_or_without_end(tmp_path):
    text = f"""
        @prefix : <{ISSN}> . @prefix bf: <http://id.loc.gov/ontologies/bibframe/> .
        :a bf:splitInto :b, :c ; bf:continues :a . :b bf:continues :a ; bf:continuedBy :a .
    """ + "".join(f":{number} bf:continuedBy :{number + 1} ." for number in range(100))
    with serving(write(tmp_path / "g.ttl", text)) as client:
        page = client.get("/resource/ISSN/b")
        assert page.text.count('class="arrow"') == 3
        for change in ["a split into ISSN b", "a split into ISSN c", "b continued by ISSN a"]:
            assert change in page.words
        assert "ISSN c Not described here" in page.words
        page = client.get("/resource/ISSN/50")
        assert page.text.count('class="box') == MOST_TITLES and "the nearest titles" in page.words
