"""Results for Python programs: an rdflib graph, and pandas frames."""

import warnings
from collections.abc import Sequence

import pandas as pd
import pyarrow as pa
import rdflib

from marc2tab.graph.rdflib_graphs import rdflib_graph
from marc2tab.marc import Inputs
from marc2tab.mistakes import counted
from marc2tab.pipeline.conversion import converted
from marc2tab.pipeline.exports import chosen_tables, flattened, ordered_rows
from marc2tab.pipeline.options import Options
from marc2tab.pipeline.report import Reporter
from marc2tab.project.config import Config
from marc2tab.project.profiles import Profile, prefixes_of

_WITH_EMPTY_CELLS = {pa.string(): pd.StringDtype(), pa.int64(): pd.Int64Dtype()}


def graph_of(
    config: Config, inputs: Inputs, profiles: Sequence[Profile], options: Options
) -> rdflib.Graph:
    with converted(config, inputs, profiles, options) as conversion:
        reporter = Reporter(conversion.tables, conversion.made)
        reporter.count_records()
        reporter.refuse_authorities_alone()
        reporter.count_problems()
        triples = (triple for batch in conversion.statements() for triple in batch.to_pylist())
        graph = rdflib_graph(triples, prefixes_of(profiles))
    if problems := reporter.report.problems.total():
        message = f"The records have {counted(problems, 'problem')}; materialize() lists them."
        warnings.warn(message, stacklevel=3)
    return graph


def frames_of(
    config: Config, inputs: Inputs, profile_names: Sequence[str], options: Options
) -> dict[str, pd.DataFrame]:
    tables = chosen_tables(config, profile_names)
    with flattened(config, inputs, tables, options) as stored:
        return {
            table.name: pa.concat_tables(ordered_rows(stored, stored.files(table))).to_pandas(
                types_mapper=_WITH_EMPTY_CELLS.get
            )
            for table in tables
        }
