"""MARC 21 to linked data. These functions and errors are the whole public API.

`inputs` is a file or folder of MARC records, or several. What is not given comes from
`config`, or else from the config.ini in the current folder, or else from the packaged mappings.
"""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from marc2tab.errors import InputError, MappingError, Marc2TabError, OutputError

if TYPE_CHECKING:
    import pandas as pd
    import rdflib

    from marc2tab.project.config import StrPath

__all__ = [
    "InputError",
    "MappingError",
    "Marc2TabError",
    "OutputError",
    "flatten",
    "materialize",
    "to_graph",
]


def materialize(
    inputs: StrPath | Iterable[StrPath],
    output: StrPath,
    *,
    profiles: str | Iterable[str] = (),
    mappings: StrPath | None = None,
    config: StrPath | None = None,
    jobs: int | None = None,
    cache: bool = True,
) -> dict[str, Any]:
    """Write the graph to `output`, with its problems and report beside it. Returns the report."""
    from marc2tab.pipeline import materialize as job
    from marc2tab.pipeline.options import Options
    from marc2tab.project.config import load_config

    settings = load_config(config, mappings)
    chosen = settings.checked_profiles(_listed(profiles))
    options = Options(jobs=jobs, cache=cache)
    return job.materialize(settings, _paths(inputs), chosen, Path(output), options).as_dict()


def to_graph(
    inputs: StrPath | Iterable[StrPath],
    *,
    profiles: str | Iterable[str] = (),
    mappings: StrPath | None = None,
    config: StrPath | None = None,
    jobs: int | None = None,
    cache: bool = True,
) -> rdflib.Graph:
    """The graph, in memory. If the records have problems, one warning says how many."""
    from marc2tab.pipeline.in_memory import graph_of
    from marc2tab.pipeline.options import Options
    from marc2tab.project.config import load_config

    settings = load_config(config, mappings)
    chosen = settings.checked_profiles(_listed(profiles))
    return graph_of(settings, _paths(inputs), chosen, Options(jobs=jobs, cache=cache))


def flatten(
    inputs: StrPath | Iterable[StrPath],
    *,
    profiles: str | Iterable[str] = (),
    mappings: StrPath | None = None,
    config: StrPath | None = None,
    jobs: int | None = None,
    cache: bool = True,
) -> dict[str, pd.DataFrame]:
    """The tables by name: those that the profiles read, and any that nothing reads yet."""
    from marc2tab.pipeline.in_memory import frames_of
    from marc2tab.pipeline.options import Options
    from marc2tab.project.config import load_config

    options = Options(jobs=jobs, cache=cache)
    return frames_of(load_config(config, mappings), _paths(inputs), _listed(profiles), options)


def _listed(profiles: str | Iterable[str]) -> list[str]:
    return [profiles] if isinstance(profiles, str) else list(profiles)


def _paths(inputs: StrPath | Iterable[StrPath]) -> list[str]:
    several = [inputs] if isinstance(inputs, str | os.PathLike) else inputs
    return [os.fspath(one) for one in several]
