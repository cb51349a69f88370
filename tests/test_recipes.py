import re

import rdflib
import yaml
from rdflib.compare import isomorphic

from support import LEADER, ROOT, copy_project, problems, succeed, write


def test_the_recipes_give_the_triples_that_they_show_without_sql_or_patterns(here):
    copy_project(here)
    page = (ROOT / "docs/recipes.md").read_text(encoding="utf-8")
    records, shown = [], []
    for lead, language, text in re.findall(r"(?s)(.*?)```(\w*)\n(.*?)```", page):
        if language == "mrk":
            records.append(f"{LEADER}\n{text}")
        elif language == "turtle":
            shown.append(text)
        else:
            assert language in ("yaml", "csv")
            assert not re.search("match|replace|require|split", text)
            write(re.findall(r"`(mappings/\S+)`", lead)[-1], text)
    assert len(records) == len(shown) == 5
    result = succeed("materialize", write("in.mrk", "\n".join(records)), "-p", "mine", "-o", "g.nt")
    prefixes = yaml.safe_load((here / "mappings/prefixes.yml").read_text("utf-8"))["prefixes"]
    declared = "".join(f"@prefix {name}: <{iri}> .\n" for name, iri in prefixes.items())
    expected = rdflib.Graph().parse(data=declared + "\n".join(shown))
    assert isomorphic(rdflib.Graph().parse("g.nt"), expected), (here / "g.nt").read_text("utf-8")
    assert problems("g.problems.csv") == []
    assert "warning" not in result.output
