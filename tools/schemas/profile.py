from marc2tab.project.borrowing import BORROW_KEYS
from marc2tab.project.profiles import PROFILE_KEYS
from tools.schemas.parts import TEXT, Schema, either, named, one_or_more, with_keys


def schema() -> Schema:
    meanings = {
        "about": (TEXT, "A sentence that says what the profile is."),
        "records": (TEXT, "The table that says why a record is passed over."),
        "problems": (one_or_more(TEXT), "Tables whose rows are reported as problems."),
        "from": (TEXT, "The profile that has the rules."),
        "only": (TEXT, "A table of the records whose rows the rules may use."),
        "rules": (named(one_or_more(TEXT)), "Under each mapping: predicate, space, object."),
    }
    meanings["except"] = (
        one_or_more(either(TEXT, meanings["rules"][0])),
        "Files, mappings, or rules under their mapping, that are left out.",
    )
    borrowed = with_keys(BORROW_KEYS, meanings, ["from"])
    meanings["borrow"] = (one_or_more(borrowed), "Rules that are taken from another profile.")
    return with_keys(PROFILE_KEYS, meanings)
