import shlex
import sys
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING

import click

from marc2tab.cli import shared

if TYPE_CHECKING:
    from marc2tab.workbench.upgrade.journal import Journal

_MOST_MISTAKES_SHOWN = 20


@click.command("upgrade")
@click.option(
    "--add", multiple=True, metavar="NAME", help="A packaged profile to add; repeat it for several."
)
@click.option("--dry-run", is_flag=True, help="Say what would happen, and change nothing.")
@click.option("--undo", is_flag=True, help="Put back what the last upgrade changed.")
@click.option("-v", "--verbose", is_flag=True, help="Also list the files that you never edited.")
@click.option(
    "--config",
    type=Path,
    metavar="FILE",
    help="The project's settings. Default: config.ini in the current folder.",
)
def command(
    add: tuple[str, ...], dry_run: bool, undo: bool, verbose: bool, config: Path | None
) -> None:
    """Merge the mappings of this release into a project.

    Your edits and your own files are kept. Where you and the release changed the same thing, the
    file shows both. The status is 1 if there is such a conflict, or the closing check finds an
    error.

    \b
      marc2tab upgrade --dry-run
      marc2tab upgrade
      marc2tab upgrade --add pressoo
    """
    from marc2tab.errors import InputError
    from marc2tab.project.config import load_config
    from marc2tab.workbench.upgrade.journal import Journal
    from marc2tab.workbench.upgrade.merge_files import FileOutcome
    from marc2tab.workbench.upgrade.plan import plan_upgrade
    from marc2tab.workbench.upgrade.report import report
    from marc2tab.workbench.upgrade.versions import ProjectLayout

    if undo and (add or dry_run):
        raise click.UsageError("--undo goes with neither --add nor --dry-run.")
    journal = Journal((config or Path("config.ini")).absolute().parent)
    if undo and not (journal.can_undo or journal.is_unfinished):
        raise InputError("There is no upgrade to undo here.")
    if undo or (journal.is_unfinished and not dry_run):
        _undo(journal)
    if undo:
        return
    settings = load_config(config)
    layout = ProjectLayout(settings)
    with nullcontext() if dry_run else journal.locked():
        plan = plan_upgrade(layout, add)
        if plan.writes and not dry_run:
            journal.write(plan.writes, settings.mappings_dir)
    click.echo("\n".join(report(plan, verbose)) if plan.writes else "The project is up to date.")
    if dry_run:
        click.echo("This was a dry run: nothing has changed.")
        is_sound = all(change.outcome is not FileOutcome.CONFLICT for change in plan.changes)
    else:
        is_sound = _check(config)
        if plan.writes:
            _show_next_steps(journal, settings.mappings_dir, config, is_sound)
    if not is_sound:
        sys.exit(shared.FOUND_SOMETHING)


def _undo(journal: "Journal") -> None:
    from marc2tab.mistakes import counted, printable, short_path

    with journal.locked():
        which = "unfinished" if journal.is_unfinished else "last"
        undone = journal.undo()
    click.echo(f"The {which} upgrade is undone, in {counted(undone.files, 'file')}.")
    if undone.set_aside:
        click.echo("You had edited some of them since. Those versions are kept here:")
    for path in undone.set_aside:
        click.echo(f"  {printable(short_path(path))}")


def _check(config: Path | None) -> bool:
    from marc2tab.mistakes import counted
    from marc2tab.project.config import load_config
    from marc2tab.workbench.check import check

    mistakes = check(load_config(config)).mistakes
    errors, warnings = mistakes.errors, mistakes.warnings
    found = f"{counted(len(errors), 'error')} and {counted(len(warnings), 'warning')}:"
    click.echo(f'\n"marc2tab check" finds {found if errors or warnings else "no mistakes."}')
    for mistake in [*errors, *warnings][:_MOST_MISTAKES_SHOWN]:
        click.echo(str(mistake))
    if len(errors) + len(warnings) > _MOST_MISTAKES_SHOWN:
        click.echo("Run it to see the rest.")
    return not errors


def _show_next_steps(
    journal: "Journal", mappings: Path, config: Path | None, is_sound: bool
) -> None:
    from marc2tab.mistakes import short_path

    flag = f" --config {shlex.quote(str(config))}" if config else ""
    sides = (Path(short_path(path)).as_posix() for path in (journal.earlier_mappings, mappings))
    lead = "To see" if is_sound else "Mend the errors. Then, to see"
    click.echo(f"\n{lead} what changes in your graph:\n  marc2tab diff {shlex.join(sides)}{flag}")
    click.echo(f"To go back:\n  marc2tab upgrade --undo{flag}")
