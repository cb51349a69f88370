"""The options and the first steps that several commands share."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

if TYPE_CHECKING:
    from marc2tab.mistakes import Mistakes
    from marc2tab.pipeline.options import Options
    from marc2tab.project.config import Config
    from marc2tab.project.profiles import Profile
    from marc2tab.tables.model import Table

FOUND_SOMETHING = 1
Command = TypeVar("Command", bound=Callable[..., Any])

inputs_argument = click.argument("inputs", nargs=-1, metavar="[INPUT]...")


def profiles_option(default: str = "those in config.ini") -> Callable[[Command], Command]:
    text = f"A profile to use; repeat it for several. Default: {default}."
    return click.option("-p", "--profile", "profiles", multiple=True, metavar="NAME", help=text)


def project_options(command: Command) -> Command:
    path = click.Path(path_type=Path)
    text = "The mappings folder. Default: the one in config.ini, or else the packaged one."
    command = click.option("--mappings", type=path, metavar="DIR", help=text)(command)
    text = "The project's settings. Default: config.ini, if the current folder has one."
    return click.option("--config", type=path, metavar="FILE", help=text)(command)


def encoding_option(command: Command) -> Command:
    text = (
        "The encoding of records that are not in UTF-8, such as cp1251, gbk or iso-5426. "
        "Default: the one in config.ini, or else MARC-8 or Windows-1252, as each file shows."
    )
    return click.option("--encoding", metavar="NAME", help=text)(command)


def settings(config: Path | None, mappings: Path | None, encoding: str | None) -> "Config":
    """The settings in config.ini, overridden by any flags."""
    from marc2tab.project.config import load_config

    loaded = load_config(config, mappings)
    return loaded if encoding is None else replace(loaded, encoding=encoding)


def jobs_option(command: Command) -> Command:
    text = "How many processes to use. Default: one for each core."
    return click.option("--jobs", type=click.IntRange(1), metavar="N", help=text)(command)


def run_options(command: Command) -> Command:
    text = "Neither read nor fill the cache."
    return jobs_option(click.option("--no-cache", is_flag=True, help=text)(command))


def checked_profiles(config: "Config", names: Sequence[str]) -> "list[Profile]":
    mappings = config.mappings()
    profiles = mappings.checked(names or config.profiles)
    stop_at_errors(mappings.mistakes)
    return profiles


def checked_with_unmapped(
    config: "Config", names: Sequence[str]
) -> "tuple[list[Profile], list[Table]]":
    """The profiles, and the tables that nothing reads yet."""
    mappings = config.mappings()
    unmapped = mappings.unmentioned_tables()
    profiles = mappings.checked(names or config.profiles)
    stop_at_errors(mappings.mistakes)
    return profiles, unmapped


def stop_at_errors(mistakes: "Mistakes") -> None:
    """Raises if there are errors, and otherwise prints the warnings."""
    mistakes.raise_errors()
    for warning in mistakes.warnings:
        tell(str(warning))


@contextmanager
def running(jobs: int | None, no_cache: bool, scheduler: str | None = None) -> "Iterator[Options]":
    """Options for a run, with a progress bar if standard error is a terminal."""
    from marc2tab.cli.progress import ProgressBar
    from marc2tab.pipeline.options import Options

    bar = ProgressBar()
    try:
        yield Options(jobs=jobs, cache=not no_cache, scheduler=scheduler, progress=bar)
    finally:
        bar.close()


def tell(message: str) -> None:
    click.echo(message, err=True)
