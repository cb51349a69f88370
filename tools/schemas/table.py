import inspect

from marc2tab.tables.reading.clusters import CLUSTER_KEYS
from marc2tab.tables.reading.columns import CHOICE_KEYS, TAKES
from marc2tab.tables.reading.filters import COMPARISONS
from marc2tab.tables.reading.steps import SEQUENCE_KEYS
from marc2tab.tables.reading.tables import RECORD_KINDS, ROW_KEYS, TABLE_KEYS
from marc2tab.tables.steps import STEPS
from tools.schemas.parts import TEXT, YES_OR_NO, Schema, either, named, one_or_more, ref, with_keys

_ABOUT_STEPS = {name: " ".join(inspect.getdoc(one.function).split()) for name, one in STEPS.items()}
_TEXTS_OR_PAIRS = one_or_more(either(TEXT, named(TEXT)))
_MEANINGS = {
    **{
        name: (one_or_more(either(TEXT, {"type": "integer"})), about)
        for name, about in _ABOUT_STEPS.items()
    },
    **dict.fromkeys(COMPARISONS, (TEXT, "Another column, or a part of the record.")),
    "about": (TEXT, "A sentence that says what this is."),
    "for": (TEXT, "Keep only the records of this table, and take over its columns."),
    "rows": (one_or_more(ref("rows")), 'What makes a row: "246", 6XX, 260$b, record, or tables.'),
    "except": (one_or_more(TEXT), "Tags that a range in rows leaves out."),
    "groups": (TEXT, "A row for each group of subfields. $a, or each $a, starts one."),
    "with_880": (YES_OR_NO, "Each 880 makes a row too, as if it had the tag in its $6."),
    "records": ({"enum": list(RECORD_KINDS)}, "The kind of record. Default: bibliographic."),
    "where": (ref("tests"), "Only if these tests hold. In a list, one item must hold."),
    "unless": (ref("tests"), "Not if these tests hold."),
    "split": (TEXT, "A separator, 3 characters, or a pattern. Each part makes a row."),
    "needs": (one_or_more(TEXT), "A row is left out if one of these columns is empty."),
    "key": (one_or_more(TEXT), "Columns in which no two rows agree; or what a cluster shares."),
    "one_per_record": (YES_OR_NO, "The same as key: record."),
    "order": (one_or_more(TEXT), "Columns that say which row is first."),
    "columns": (named(ref("column")), "The columns, each under its name."),
    "from": (one_or_more(either(TEXT, ref("choice"))), "As $anp, 008/15-17 or table.column."),
    "combine": (one_or_more(TEXT), "Several parts of the record, joined."),
    "text": (TEXT, "A fixed text."),
    "template": (TEXT, "A text in which each $(name) is filled in."),
    "take": ({"enum": list(TAKES)}, "Which of several subfields, or rows of another table."),
    "join": (TEXT, "What goes between subfields. Default: a space."),
    "punctuation": (_TEXTS_OR_PAIRS, "Marks by subfield code: isbd, or {$b: ':'}."),
    "non_filing": ({"enum": ["ind1", "ind2"]}, "Drop as many characters as the indicator says."),
    "same": (_TEXTS_OR_PAIRS, "What the other table's row must share with this one."),
    "quiet": (YES_OR_NO, "Report no value that the steps cannot use."),
    "steps": (one_or_more(ref("step")), "What is done to the value, in order."),
    "lookup": (TEXT, "A code list and one of its columns, as countries.name."),
    "by": (one_or_more(TEXT), "The list's columns to search. Default: its first."),
    "cluster": (TEXT, "A table with a row for each member and key."),
    "member": (TEXT, "Its column that names what is clustered."),
    "keep_apart": (TEXT, "A code list of the rows that must join nothing."),
}


def schema() -> Schema:
    compared = either(TEXT, with_keys(COMPARISONS, _MEANINGS), named(TEXT))
    return {
        "if": {"required": ["cluster"]},
        "then": with_keys(CLUSTER_KEYS, _MEANINGS, ("about", "cluster", "member", "key")),
        "else": with_keys(TABLE_KEYS, _MEANINGS, ("about", "rows")),
        "definitions": {
            "rows": either(TEXT, with_keys(ROW_KEYS, _MEANINGS, ["from"])),
            "tests": one_or_more(named(one_or_more(compared))),
            "column": with_keys(("about", *CHOICE_KEYS), _MEANINGS, ["about"]),
            "choice": with_keys(CHOICE_KEYS, _MEANINGS),
            "step": _step(),
        },
    }


def sequence_schema() -> Schema:
    return {**with_keys(SEQUENCE_KEYS, _MEANINGS, ["about"]), "definitions": {"step": _step()}}


def _step() -> Schema:
    plain = [{"const": n, "description": _ABOUT_STEPS[n]} for n in STEPS if not STEPS[n].parameters]
    with_arguments = [name for name in STEPS if STEPS[name].parameters]
    sequence = {**TEXT, "description": "A named sequence in mappings/steps."}
    return either(*plain, sequence, with_keys((*with_arguments, "lookup", "by"), _MEANINGS))
