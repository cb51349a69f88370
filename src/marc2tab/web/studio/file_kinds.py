"""What a file in the mappings folder is, going by its name."""

from pathlib import PurePosixPath

from marc2tab.project.profiles import NOT_YARRRML

YAML_FILE_SUFFIXES = (".yml", ".yaml", ".yarrrml")


def kind_of(name: str) -> str:
    """`kind_of("issn/titles.yml")` is "yarrrml". A YAML file's kind is the name of its schema.

    The other kinds are "sql", "codes" and "other".
    """
    path = PurePosixPath(name)
    top, suffix = path.parts[0] if path.parts else "", path.suffix.lower()
    if (top, suffix) == ("tables", ".sql"):
        return "sql"
    if (top, suffix) == ("codes", ".csv"):
        return "codes"
    if suffix not in YAML_FILE_SUFFIXES:
        return "other"
    if top in ("tables", "steps"):
        return "table" if top == "tables" else "steps"
    if path.parent.name == "examples":
        return "examples"
    return path.stem if path.stem in NOT_YARRRML else "yarrrml"
