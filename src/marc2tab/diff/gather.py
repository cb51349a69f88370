"""Makes the triples that a comparison needs, as Parquet files.

Between two versions of the mappings it runs only the edited rules, and those that bear on them.
"""

import re
from collections.abc import Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from marc2tab.atomic import writing_to
from marc2tab.diff.sides import GraphFile, Side, Version
from marc2tab.mapping.rules import Rule, Term
from marc2tab.marc import input_files
from marc2tab.pipeline.run import Run
from marc2tab.pipeline.stored_tables import StoredTables
from marc2tab.pipeline.triples import grouped, make_triples
from marc2tab.project.profiles import tables_of
from marc2tab.tables.model import INPUT, FieldTable, Table, with_all_they_read

NAMING_PROPERTY = r"(?i)(title|label|name)$"
"""In any vocabulary, a property whose IRI ends like this tells people what a resource is."""


@dataclass(frozen=True)
class TripleFiles:
    files: Sequence[Path]
    rules: dict[int, int] | None = None
    """The rules whose triples to read: from the index in the files to that in `Gathered.rules`."""


@dataclass
class Gathered:
    scratch: Path
    old: list[TripleFiles] = field(default_factory=list)
    new: list[TripleFiles] = field(default_factory=list)
    overlapping: list[TripleFiles] = field(default_factory=list)
    """From rules that both sides have, and that may make the same triples as an edited rule."""
    blank: list[TripleFiles] = field(default_factory=list)
    """From rules that both sides have, and that make blank nodes."""
    naming: list[TripleFiles] = field(default_factory=list)
    """Triples that may give the titles of the examples."""
    rules: list[Rule] = field(default_factory=list)
    records: Sequence[Path] = ()


def gather(old: Side, new: Side, inputs: Sequence[str | Path], run: Run) -> Gathered:
    gathered = Gathered(run.scratch)
    old_rules, new_rules = (side.rules if isinstance(side, Version) else [] for side in (old, new))
    common = {rule.fingerprint for rule in old_rules} & {rule.fingerprint for rule in new_rules}
    gathered.rules = [*old_rules, *new_rules]
    edited = [rule for rule in gathered.rules if rule.fingerprint not in common]
    kept = [rule for rule in new_rules if rule.fingerprint in common] if edited else []
    overlapping = [rule for rule in kept if any(_may_agree(rule, other) for other in edited)]
    blank = list(filter(_has_blank_node, kept)) if any(map(_has_blank_node, edited)) else []
    naming = list(filter(_gives_name, [*kept, *edited]))
    needed = {*edited, *overlapping, *blank, *naming}
    versions = [side for side in (old, new) if isinstance(side, Version)]
    for side, parts in ((old, gathered.old), (new, gathered.new)):
        if isinstance(side, GraphFile):
            parts.append(
                TripleFiles([_stored(side, run, "old" if parts is gathered.old else "new")])
            )
            gathered.naming += parts
    if needed:
        _flatten(run, inputs, versions, needed)
    elif versions:
        input_files(inputs)
    numbers = {rule: number for number, rule in enumerate(gathered.rules)}
    for side, own in ((old, gathered.old), (new, gathered.new)):
        if not isinstance(side, Version) or needed.isdisjoint(side.rules):
            continue
        every_group = (group for profile in side.profiles for group in grouped(profile.rules))
        groups = [group for group in every_group if not needed.isdisjoint(group.rules)]
        with closing(StoredTables(run)) as tables:
            make_triples(tables, groups)
            if any(isinstance(table, FieldTable) for table in _read_by(needed)):
                gathered.records = tables.files(INPUT)
        for parts, rules in (
            (own, edited),
            (gathered.overlapping, overlapping),
            (gathered.blank, blank),
            (gathered.naming, naming),
        ):
            for group in groups:
                taken = {i: numbers[rule] for i, rule in enumerate(group.rules) if rule in rules}
                if taken:
                    parts.append(TripleFiles(group.files, taken))
    run.workers.stop()
    return gathered


def size_of(*sources: Sequence[TripleFiles]) -> int:
    """The number of rows in the files, including those of rules that are not taken."""
    paths = (path for parts in sources for part in parts for path in part.files)
    return sum(pq.read_metadata(path).num_rows for path in paths)


def _flatten(
    run: Run, inputs: Sequence[str | Path], versions: Sequence[Version], needed: Iterable[Rule]
) -> None:
    read = _read_by(needed)
    # All rules and queries are named, as they decide which nodes are made and so the cache's keys.
    tables = [
        table
        for version in versions
        for table in tables_of(version.profiles)
        if table in read or not isinstance(table, FieldTable)
    ]
    run.flatten(inputs, tables, [rule for version in versions for rule in version.rules])


def _read_by(rules: Iterable[Rule]) -> set[Table]:
    return {table for rule in rules for table in with_all_they_read(rule.source.tables)}


def _stored(graph: GraphFile, run: Run, name: str) -> Path:
    from marc2tab.graph.read import read_statements

    progress, scratch = run.options.progress, run.scratch
    progress.stage(f"Reading {graph.path.name}", None, " triples")
    path, schema = scratch / f"{name}.parquet", pa.schema({"triple": pa.string()})
    with (
        writing_to(f"scratch files in {scratch.parent}"),
        pq.ParquetWriter(path, schema, use_dictionary=False, write_statistics=False) as writer,
    ):
        for batch in read_statements(graph.path):
            writer.write_table(pa.table([batch], schema=schema))
            progress.advance(len(batch))
    return path


def _has_blank_node(rule: Rule) -> bool:
    return "blanknode" in (rule.subject.kind, rule.object.kind)


def _gives_name(rule: Rule) -> bool:
    """Whether the rule makes a title, label or name, or links to a title's blank node."""
    word = re.search(NAMING_PROPERTY, rule.predicate.constant or "")
    kinds = (rule.subject.kind, rule.object.kind)
    if not word or kinds == ("iri", "literal"):
        return bool(word)
    return word[0].lower() == "title" and kinds in (("iri", "blanknode"), ("blanknode", "literal"))


def _may_agree(one: Rule, other: Rule) -> bool:
    return (
        _may_be_equal(one.predicate, other.predicate)
        and _may_be_equal(one.subject, other.subject)
        and _may_be_equal(one.object, other.object)
    )


def _may_be_equal(one: Term, other: Term) -> bool:
    constants = (one.constant, other.constant)
    return one.kind == other.kind and (None in constants or constants[0] == constants[1])
