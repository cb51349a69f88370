"""The examples beside each shipped profile."""

import pytest

from marc2tab.project.profiles import Mappings
from marc2tab.workbench.example_files import read_examples
from marc2tab.workbench.examples import run_examples, unexercised
from support import ROOT, succeed

SHIPPED = Mappings(ROOT / "mappings")


def test_the_shipped_mappings_have_no_error_or_warning(here):
    assert succeed("check").stdout.startswith("No mistakes")


def test_every_shipped_table_is_read_by_something():
    assert SHIPPED.unmentioned_tables() == []


@pytest.mark.parametrize("name", SHIPPED.profile_folders)
def test_the_examples_pass_and_exercise_every_rule(name):
    outcomes = run_examples(read_examples(SHIPPED.profile(name), SHIPPED.mistakes))
    failures = [outcome.explanation() for outcome in outcomes if not outcome.passed]
    assert not failures, "\n\n".join(failures)
    assert [rule.label for rule in unexercised(SHIPPED.profile(name), outcomes)] == []
