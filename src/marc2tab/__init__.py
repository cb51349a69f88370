"""MARC 21 to linked data. These functions and errors are the whole public API.

`inputs` is a file or folder of MARC records, several of them, or any iterable of pymarc records,
which is read once and never held whole. `encoding` names that of records which are not in UTF-8.
What is not given comes from `config`, or else from the config.ini in the current folder, or else
from the packaged mappings.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from marc2tab.errors import InputError, MappingError, Marc2TabError, OutputError

if TYPE_CHECKING:
    import pandas as pd
    import pymarc
    import rdflib

    from marc2tab.marc import Inputs
    from marc2tab.project.config import Config, StrPath

    Source: TypeAlias = StrPath | Iterable[StrPath] | pymarc.Record | Iterable[pymarc.Record | None]

__all__ = [
    "InputError",
    "MappingError",
    "Marc2TabError",
    "OutputError",
    "flatten",
    "materialize",
    "read",
    "to_graph",
]


def materialize(
    inputs: Source,
    output: StrPath,
    *,
    profiles: str | Iterable[str] = (),
    mappings: StrPath | None = None,
    config: StrPath | None = None,
    jobs: int | None = None,
    cache: bool = True,
    encoding: str | None = None,
    all_problems: bool = False,
) -> dict[str, Any]:
    """Write the graph to `output`, with its problems and report beside it. Returns the report.

    `all_problems` also lists the problems in fields that no chosen profile reads.

    >>> report = marc2tab.materialize("examples/serials.mrk", "graph.ttl", profiles="issn")
    >>> report["records"]["described"]
    7
    """
    from marc2tab.pipeline import materialize as job
    from marc2tab.pipeline.options import Options

    settings = _settings(config, mappings, encoding)
    chosen = settings.checked_profiles(_listed(profiles))
    options = Options(jobs=jobs, cache=cache)
    return job.materialize(
        settings, _inputs(inputs), chosen, Path(output), options, all_problems=all_problems
    ).as_dict()


def to_graph(
    inputs: Source,
    *,
    profiles: str | Iterable[str] = (),
    mappings: StrPath | None = None,
    config: StrPath | None = None,
    jobs: int | None = None,
    cache: bool = True,
    encoding: str | None = None,
) -> rdflib.Graph:
    """The graph, in memory. If the records have problems, one warning says how many.

    >>> with open("serials.mrc", "rb") as file:
    ...     graph = marc2tab.to_graph(pymarc.MARCReader(file))
    >>> turtle = graph.serialize(format="turtle")
    """
    from marc2tab.pipeline.in_memory import graph_of
    from marc2tab.pipeline.options import Options

    settings = _settings(config, mappings, encoding)
    chosen = settings.checked_profiles(_listed(profiles))
    return graph_of(settings, _inputs(inputs), chosen, Options(jobs=jobs, cache=cache))


def flatten(
    inputs: Source,
    *,
    profiles: str | Iterable[str] = (),
    mappings: StrPath | None = None,
    config: StrPath | None = None,
    jobs: int | None = None,
    cache: bool = True,
    encoding: str | None = None,
) -> dict[str, pd.DataFrame]:
    """The tables by name: those that the profiles read, and any that nothing reads yet.

    >>> tables = marc2tab.flatten("examples/serials.mrk", profiles="issn")
    >>> tables["variant_title"].text[0]
    'Keeper'
    """
    from marc2tab.pipeline.in_memory import frames_of
    from marc2tab.pipeline.options import Options

    settings = _settings(config, mappings, encoding)
    return frames_of(settings, _inputs(inputs), _listed(profiles), Options(jobs=jobs, cache=cache))


def read(inputs: Source, *, encoding: str | None = None) -> Iterator[pymarc.Record]:
    """The records of files in any format, one by one, repaired and in Unicode.

    Those that cannot be read are left out. If there are problems, a warning at the end says
    how many. config.ini is not read.

    >>> records = marc2tab.read("export.mrc.gz", encoding="cp1251")
    >>> graph = marc2tab.to_graph(record for record in records if "022" in record)
    """
    from marc2tab.marc.pymarc_output import read_pymarc

    return read_pymarc(_inputs(inputs), encoding or "")


def _settings(config: StrPath | None, mappings: StrPath | None, encoding: str | None) -> Config:
    from marc2tab.project.config import load_config

    settings = load_config(config, mappings)
    return settings if encoding is None else replace(settings, encoding=encoding)


def _listed(profiles: str | Iterable[str]) -> list[str]:
    return [profiles] if isinstance(profiles, str) else list(profiles)


def _inputs(inputs: Any) -> Inputs:
    """Paths or a stream of pymarc records, whichever the first item is."""
    import pymarc

    from marc2tab.marc import RecordStream

    items = iter([inputs] if isinstance(inputs, str | os.PathLike | pymarc.Record) else inputs)
    first = list(islice(items, 1))
    if not first or not isinstance(first[0], str | os.PathLike):
        return RecordStream(chain(first, items), inputs)
    paths = [*first, *items]
    if not all(isinstance(path, str | os.PathLike) for path in paths):
        raise InputError("Give either paths or pymarc records, not both.")
    return [os.fspath(path) for path in paths]
