"""From records to files of triples: the part of a run that several commands share."""

from collections.abc import Generator, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass

import pyarrow as pa

from marc2tab.marc import Inputs
from marc2tab.pipeline.options import Options
from marc2tab.pipeline.ranges import RangeSort
from marc2tab.pipeline.run import Run, start_run
from marc2tab.pipeline.stored_tables import StoredTables
from marc2tab.pipeline.triples import Triples, grouped, make_triples
from marc2tab.project.config import Config
from marc2tab.project.profiles import Profile, tables_of
from marc2tab.tables.model import Table


@dataclass(frozen=True)
class Conversion:
    tables: StoredTables
    made: Mapping[Profile, Sequence[Triples]]

    def sort(self, graphs: Mapping[str, str] | None = None) -> RangeSort:
        """`graphs` has the named graph of each profile, if they are to be kept apart."""
        return RangeSort(
            ([path for group in groups for path in group.files], (graphs or {}).get(profile.name))
            for profile, groups in self.made.items()
        )

    def statements(self, sort: RangeSort | None = None) -> Generator[pa.Array, None, None]:
        """Sorted and distinct. The tables are closed first, to leave the memory to the sort."""
        run = self.tables.run
        self.tables.close()
        run.options.progress.stage("Writing", None, " triples")
        for batch in (sort or self.sort()).statements(run.workers, run.scratch):
            run.options.progress.advance(len(batch))
            yield batch


@contextmanager
def converted(
    config: Config,
    inputs: Inputs,
    profiles: Sequence[Profile],
    options: Options,
    more_tables: Sequence[Table] = (),
) -> Iterator[Conversion]:
    with start_run(config, options) as run, convert(run, inputs, profiles, more_tables) as result:
        yield result


@contextmanager
def convert(
    run: Run, inputs: Inputs, profiles: Sequence[Profile], more_tables: Sequence[Table] = ()
) -> Iterator[Conversion]:
    rules = (rule for profile in profiles for rule in profile.rules)
    run.flatten(inputs, [*tables_of(profiles), *more_tables], rules)
    made = {profile: grouped(profile.rules) for profile in profiles}
    with closing(StoredTables(run)) as tables:
        make_triples(tables, [group for groups in made.values() for group in groups])
        run.end_stage()
        yield Conversion(tables, made)
