"""The description of the dataset, made from the Turtle that pages.yml gives for it."""

from collections.abc import Mapping

from marc2tab.graph.parsing import Speller, parse
from marc2tab.graph.terms import spell_literal
from marc2tab.project.pages import Pages, fill_in


def void_triples(pages: Pages, base: str, triples: int, classes: Mapping[str, int]) -> list[str]:
    """`base` is the description's own address, and `classes` counts the members of each."""
    values = {
        "title": spell_literal(pages.title),
        "about": spell_literal(pages.about),
        "triples": str(triples),
        "classes": str(len(classes)),
    }

    def filled(turtle: str, class_: str = "<>", members: int = 0) -> str:
        known = values | {"class": class_, "members": str(members)}
        return fill_in(turtle, known) + "\n"

    parts = [filled(pages.void), *(filled(pages.void_class, *one) for one in classes.items())]
    return list(map(Speller().triple, parse(["".join(parts).encode()], "text/turtle", base)))
