import sys
from pathlib import Path

import click

from marc2tab.cli import shared
from marc2tab.memo import remembering


@click.command("test")
@shared.profiles_option("all")
@shared.project_options
@remembering()
def command(profiles: tuple[str, ...], config: Path | None, mappings: Path | None) -> None:
    """Run the examples that are kept beside each profile.

    A failure shows the triples that are missing and those that are extra.

    \b
      marc2tab test -p issn
    """
    from marc2tab.mistakes import printable
    from marc2tab.project.config import load_config
    from marc2tab.workbench.example_files import read_examples
    from marc2tab.workbench.examples import run_examples, unexercised

    folder = load_config(config, mappings).mappings()
    chosen = [folder.profile(name) for name in profiles or folder.profile_folders]
    examples = {profile: read_examples(profile, folder.mistakes) for profile in chosen}
    shared.stop_at_errors(folder.mistakes)
    passed = failed = 0
    for profile, own in examples.items():
        outcomes = run_examples(own)
        for outcome in outcomes:
            if not outcome.passed:
                click.echo(outcome.explanation() + "\n")
        failures = sum(not outcome.passed for outcome in outcomes)
        passed, failed = passed + len(outcomes) - failures, failed + failures
        for rule in () if failures else unexercised(profile, outcomes):
            click.echo(f"{rule.location}: no example expects {printable(rule.written)}")
    click.echo(f"{passed} passed, {failed} failed")
    if failed:
        sys.exit(shared.FOUND_SOMETHING)
