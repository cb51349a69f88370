from marc2tab.mapping.profiles import PROFILE_KEYS
from tools.schemas.parts import TEXT, Schema, one_or_more, with_keys


def schema() -> Schema:
    meanings = {
        "about": (TEXT, "A sentence that says what the profile is."),
        "records": (TEXT, "The table that says why a record is passed over."),
        "problems": (one_or_more(TEXT), "Tables whose rows are reported as problems."),
    }
    return with_keys(PROFILE_KEYS, meanings)
