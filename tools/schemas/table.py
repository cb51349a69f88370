import inspect

from marc2tab.tables.cluster_files import CLUSTER_KEYS
from marc2tab.tables.field_files import CHOICE_KEYS, STEP_KEYS, TABLE_KEYS, TAKES
from marc2tab.tables.steps import STEPS
from tools.schemas.parts import TEXT, YES_OR_NO, Schema, either, named, one_or_more, ref, with_keys


def schema() -> Schema:
    about_steps = {
        name: " ".join(inspect.getdoc(one.function).split()) for name, one in STEPS.items()
    }
    plain = [{"const": n, "description": about_steps[n]} for n in STEPS if not STEPS[n].parameters]
    meanings = {
        **{name: (one_or_more(TEXT), about) for name, about in about_steps.items()},
        "about": (TEXT, "A sentence that says what this is."),
        "for": (TEXT, "Keep only the records of this table, and take over its columns."),
        "rows": (one_or_more(ref("rows")), 'What makes a row: "246", 260$b, a list, or record.'),
        "where": (ref("tests"), "Only if these tests hold. In a list, one item must hold."),
        "unless": (ref("tests"), "Not if these tests hold."),
        "split": (TEXT, "A pattern. Each match in the value makes a row."),
        "needs": (one_or_more(TEXT), "A row is left out if one of these columns is empty."),
        "one_per_record": (YES_OR_NO, "Keep each record's first row, and report the others."),
        "columns": (named(ref("column")), "The columns, each under its name."),
        "from": (one_or_more(either(TEXT, ref("choice"))), "As $anp, 008/15-17 or ind2."),
        "combine": (one_or_more(TEXT), "Several parts of the record, joined."),
        "text": (TEXT, "A fixed text."),
        "take": ({"enum": list(TAKES)}, "Which of several subfields. Default: all."),
        "join": (TEXT, "What goes between subfields. Default: a space."),
        "steps": (one_or_more(ref("step")), "What is done to the value, in order."),
        "lookup": (TEXT, "A code list and one of its columns, as countries.name."),
        "by": (one_or_more(TEXT), "The list's columns to search. Default: its first."),
        "cluster": (TEXT, "A table with a row for each member and key."),
        "member": (TEXT, "Its column that names what is clustered."),
        "key": (TEXT, "Its column that joins the members that share a value."),
        "order": (one_or_more(TEXT), "Its columns that say which member names a cluster."),
        "keep_apart": (TEXT, "A code list of the rows that must join nothing."),
    }
    with_arguments = [name for name in STEPS if STEPS[name].parameters]
    return {
        "if": {"required": ["cluster"]},
        "then": with_keys(CLUSTER_KEYS, meanings, ("about", "cluster", "member", "key")),
        "else": with_keys((*TABLE_KEYS, "columns"), meanings, ("about", "rows", "columns")),
        "definitions": {
            "rows": either(TEXT, with_keys(("from", "where", "unless"), meanings, ["from"])),
            "tests": one_or_more(named(one_or_more(TEXT))),
            "column": with_keys(("about", *CHOICE_KEYS, *STEP_KEYS), meanings, ["about"]),
            "choice": with_keys((*CHOICE_KEYS, *STEP_KEYS), meanings),
            "step": either(*plain, with_keys((*with_arguments, "lookup", "by"), meanings)),
        },
    }
