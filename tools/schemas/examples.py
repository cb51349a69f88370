from marc2tab.workbench import example_files
from tools.schemas.parts import TEXT, YES_OR_NO, Schema, named, one_or_more, with_keys


def schema() -> Schema:
    meanings = {
        "marc": (TEXT, "MarcEdit lines. A blank line starts another record."),
        "codes": (
            named({"type": "array", "items": named(TEXT)}),
            "For a code list, rows that stand in for its own, each as column: value.",
        ),
        "expect": (TEXT, "Triples that must be made, as Turtle. [] stands for anything."),
        "forbid": (TEXT, "Triples that must not be made."),
        "nothing_else": (YES_OR_NO, "Whether every triple that is not expected is forbidden."),
        "problems": (one_or_more(TEXT), "All the kinds of problem that the records have."),
        "passed_over": (one_or_more(TEXT), "All the reasons for which records are passed over."),
        "every_record": (TEXT, "MarcEdit lines for each record that lacks their tags."),
        "base": (TEXT, "The IRI that <> and <#Fragment> are relative to."),
    }
    example = with_keys(example_files.EXAMPLE_KEYS, meanings)
    meanings["examples"] = (named(example), "The examples, each under a sentence.")
    return with_keys(example_files.FILE_KEYS, meanings, ["examples"])
