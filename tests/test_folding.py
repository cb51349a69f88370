import pytest

from marc2tab.errors import InputError
from marc2tab.folding import folded, folded_words
from marc2tab.workbench.find_record import find_records
from support import mrk, write


@pytest.mark.parametrize(
    ("text", "expected"),
    [("Ærø, Łódź!", "aero lodz"), ("L’Été STRAẞE", "lete strasse"), ("中国学报", "中 国 学 报")],
)
def test_folding(text, expected):
    assert folded(text) == expected


def test_a_number_with_a_hyphen_stays_one_word():
    assert folded_words("Łódź : 0317-8471") == ["lodz", "03178471"]


def test_a_record_is_found_by_its_title_unless_another_has_that_001(tmp_path):
    records = mrk(["=245  00$aRocznik Łódź r2"], ["=245  00$aTides 1990"])
    file = write(tmp_path / "in.mrk", records)
    for wanted, number in [("lodz ROCZNIK", 1), ("r2", 2), ("tides 1990", 2)]:
        assert [one.number for one in find_records([file], wanted)] == [number]
    with pytest.raises(InputError):
        find_records([file], "1990")
