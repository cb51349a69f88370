"""Writes the files that are generated from the code and the mappings. Run "make docs"."""

from pathlib import Path

from tools.reference import reference_pages
from tools.schemas import schema_files
from tools.table_guide import table_guide

ROOT = Path(__file__).resolve().parents[1]


def generated_files() -> dict[Path, str]:
    return {
        **{ROOT / "docs/reference" / n: text for n, text in reference_pages(ROOT).items()},
        ROOT / "mappings/tables/README.md": table_guide(ROOT / "mappings"),
        **{ROOT / "mappings/schemas" / name: text for name, text in schema_files().items()},
    }
