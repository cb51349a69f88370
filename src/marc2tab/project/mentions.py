"""The tables that a file names, by a glance at its text.

Reading every profile in earnest would slow down a preview of one.
"""

import re
from pathlib import Path

from marc2tab.mistakes import read_text


def tables_named_by_table(path: Path) -> list[str]:
    text = read_text(path)
    if path.suffix != ".sql":
        return re.findall(r"(?m)^ *(?:for|cluster): *[\"']?(\w+)", text)
    sql = re.sub("--.*", "", text).lower()
    local = re.findall(r"(\w+)\s+as\s*(?:materialized\s*)?\(", sql)
    return [name for name in re.findall(r'\b(?:from|join)\s+"?(\w+)', sql) if name not in local]


def tables_named_by_profile(path: Path) -> list[str]:
    """In its profile.yml or one of its YARRRML files."""
    text = read_text(path)
    if path.stem != "profile":
        return re.findall(r"(\w+)\.csv", text)
    values = re.findall(r"\b(?:records|problems|only):(?=([^:]*))", re.sub("#.*", "", text))
    return re.findall(r"\w+", " ".join(values))
