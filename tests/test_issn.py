import json
import subprocess
import sys

import pytest

from support import edit, run, succeed


def readings(*values, stdin=None):
    result = run("issn", "--format", "json", *values, stdin=stdin)
    return [json.loads(line) for line in result.stdout.splitlines()]


def test_a_valid_issn_is_given_in_its_forms(here):
    assert succeed("issn", "03178471").stdout == (
        "03178471: valid\n"
        "  Display  ISSN 0317-8471\n"
        "  URN      urn:issn:0317-8471\n"
        "  URI      http://issn.org/resource/ISSN/0317-8471\n"
        "  GTIN-13  9770317847001\n"
    )


@pytest.mark.parametrize(
    ("value", "display"),
    [
        ("ISSN 0317–8471 (print).", "ISSN 0317-8471"),
        ("0317 8471", "ISSN 0317-8471"),
        ("０３１７－８４７１", "ISSN 0317-8471"),
        ("eISSN: 9990-005x", "ISSN 9990-005X"),
        ("ISSN-L 0317-8471", "ISSN-L 0317-8471"),
        ("URN:ISSN:1560-1560", "ISSN 1560-1560"),
        ("http://issn.org/resource/ISSN-L/1560-1560", "ISSN-L 1560-1560"),
        ("https://portal.issn.org/resource/ISSN/1560-1560#Record", "ISSN 1560-1560"),
        ("rft.date=20200101&rft.issn=0987-5433", "ISSN 0987-5433"),
        ("rft_id=urn%3Aissn%3A0987-5433", "ISSN 0987-5433"),
        ("10.1038/issn.1476-4687", "ISSN 1476-4687"),
        ("https://doi.org/10.1002/(ISSN)1476-4687", "ISSN 1476-4687"),
        ("9770317847001", "ISSN 0317-8471"),
        ("9 770317 847001 05", "ISSN 0317-8471"),
        ("977-0317-847-00-1+00123", "ISSN 0317-8471"),
    ],
)
def test_every_spelling_is_read(here, value, display):
    assert readings(value)[0]["display"] == display


def test_a_barcode_keeps_its_variant_and_a_group_has_its_own_uri(here):
    barcode, linking, history = readings("9770317847056", "ISSN-L", "0317-8471", "ISSN-H 9990-0300")
    assert (barcode["issn"], barcode["gtin"]) == ("0317-8471", "9770317847056")
    assert linking["uri"] == "http://issn.org/resource/ISSN-L/0317-8471"
    assert (history["uri"], history["gtin"]) == ("http://issn.org/resource/ISSN-H/9990-0300", None)


@pytest.mark.parametrize(
    ("value", "words"),
    [
        ("0317-8472", "the check digit should be 1, not 2"),
        ("9990-005", "is missing, and should be X"),
        ("9770317847002", "barcode's check digit should be 1, not 2"),
        ("9780306406157", "no ISSN"),
        ("0317-8471 1560-1560", "several"),
        ("ISSN 0317-8471 ; 1560-1560", "several"),
        ("ISSN", "no ISSN"),
        ("", "no ISSN"),
    ],
)
def test_what_is_wrong_is_said(here, value, words):
    result = run("issn", "1560-1560", value)
    assert result.exit_code == 1
    assert words in result.stdout.splitlines()[-1]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_each_line_of_standard_input_is_a_value(here, encoding):
    found = readings(stdin="0317-8471\r\n\r\nISSN 0317-8472\r\n".encode(encoding))
    assert [(one["valid"], one["check_digit"]) for one in found] == [(True, "1"), (False, "1")]


def test_the_uri_comes_from_the_mappings(project):
    edit("mappings/prefixes.yml", "http://issn.org/resource/ISSN/", "https://example.org/")
    assert readings("0317-8471")[0]["uri"] == "https://example.org/0317-8471"


def test_no_heavy_library_is_loaded(here):
    command = [sys.executable, "-X", "importtime", "-m", "marc2tab", "issn", "0317-8471"]
    loaded = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert [name for name in ("pandas", "duckdb", "pyarrow", "rdflib") if name in loaded] == []
