import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from marc2tab.workbench.upgrade.merge_entries import merge_prefixes, merge_settings
from marc2tab.workbench.upgrade.merge_lines import merge_lines

LINES = st.lists(st.sampled_from(["a:\n", "  - b\n", "  - bb\n", "  - c\n", "    d\n", "\n"]))


def side(text, part):
    """With each conflict resolved in favour of its first part or its last."""
    marks = r"(?s)<{7} .*?\n(.*?)(?:\|{7} .*?)?={7}\n(.*?)>{7} .*?\n"
    return re.sub(marks, lambda found: found[part], text)


@given(LINES, LINES, st.booleans())
def test_an_edit_on_one_side_or_the_same_on_both_is_taken(base, edited, is_yaml):
    base, edited = "".join(base), "".join(edited)
    for mine, new in [(base, edited), (edited, base), (edited, edited)]:
        assert merge_lines(base, mine, new, is_yaml) == edited


@given(st.data(), st.booleans())
def test_no_added_line_is_lost_and_no_removed_line_returns(data, is_yaml):
    base = [f"{' ' * (n % 3)}base {n}\n" for n in range(6)]

    def edited(who):
        lines = []
        for number, line in enumerate(base):
            added = f"{' ' * data.draw(st.integers(0, 2))}{who} {number}\n"
            lines += data.draw(st.sampled_from([[line], [line], [], [added], [line, added]]))
        return lines

    mine, new = edited("mine"), edited("new")
    merged = merge_lines(*map("".join, (base, mine, new)), is_yaml)
    for part, lines in enumerate((mine, new), 1):
        resolved = side(merged, part).splitlines(keepends=True)
        assert len(resolved) == len(set(resolved))
        assert set(lines) - set(base) <= set(resolved)
        assert not (set(base) - set(lines)) & set(resolved)


@pytest.mark.parametrize(
    ("mine", "new", "merged"),
    [
        ("m:|  - a|  - x", "m:|  - a|  - y", "m:|  - a|  - x|  - y"),
        ("m:|  - a|n:|  - x", "m:|  - a|  - y", "m:|  - a|  - y|n:|  - x"),
        ("m:|  - a|  - x", "m:|  - aa", "m:|  - aa|  - x"),
        ("m:|  - a|  - x", "", None),
        ("m:|  - a|  - x|n:", "m:|  - a|  - y|o:", None),
        ("m:|  - ax", "m:|  - ay", None),
    ],
)
def test_neighbouring_edits_merge_only_if_each_stays_in_its_block(mine, new, merged):
    texts = (
        f"top:|  - t|{text}".rstrip("|").replace("|", "\n") for text in ("m:|  - a", mine, new)
    )
    result = merge_lines(*texts, is_yaml=True)
    if merged:
        assert result.split("\n")[2:-1] == merged.split("|")
    else:
        assert "<<<<<<< yours" in result


def test_prefixes_merge_by_name_whatever_their_place_and_indentation():
    base = "prefixes:\n  a: A\n  b: B\n  gone: G\n  used: U\n"
    mine = "prefixes:\n    both: X\n    a: MINE\n    b: B\n    gone: G\n    used: U\n    c: C1\n"
    new = "prefixes:\n  a: A\n  # Now\n  b: B2\n  both: X\n  c: C2\n"
    merged = merge_prefixes(base, mine, new, lambda prefix: prefix == "used")
    assert side(merged, 1) == (
        "prefixes:\n    a: MINE\n  # Now\n    b: B2\n    used: U\n    both: X\n    c: C1\n"
    )
    assert side(merged, 2).endswith("    c: C2\n")


def test_settings_gain_what_is_new_and_keep_every_value():
    base = "[CONFIGURATION]\ninput = examples\nprofiles = p\n\n[p]\nmappings = p\n"
    mine = (
        "[CONFIGURATION]\nmax_loss = 1\ninput = a.mrc\n  # old\n  C:/b.mrc\nprofiles = p\n"
        "\n[p]\nmappings = p\n\n[own]\nmappings = own\n"
    )
    new = (
        "[CONFIGURATION]\ninput = samples\n# Which\nprofiles = p q\nmax_loss = 10\n"
        "\n[p]\nmappings = p\ngraph = urn:p\n\n[q]\nmappings = q\n"
    )
    assert merge_settings(base, mine, new) == (
        "[CONFIGURATION]\ninput = a.mrc\n  # old\n  C:/b.mrc\n# Which\nprofiles = p\nmax_loss = 1\n"
        "\n[p]\nmappings = p\ngraph = urn:p\n\n[own]\nmappings = own\n\n[q]\nmappings = q\n"
    )
