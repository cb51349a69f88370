"""The command line: a thin layer over the library. Each command is a module of `commands`."""

import importlib
import io
import os
import pkgutil
import signal
import sys
from typing import NoReturn

import click

from marc2tab.cli import commands
from marc2tab.errors import Marc2TabError
from marc2tab.garbage import collect_rarely

COULD_NOT_RUN = 2
_INTERRUPTED = 128 + signal.SIGINT


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.name for module in pkgutil.iter_modules(commands.__path__))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            from marc2tab.mistakes import advice

            ctx.fail(
                f'There is no command "{cmd_name}".{advice(cmd_name, self.list_commands(ctx))}'
            )
        command: click.Command = importlib.import_module(f"{commands.__name__}.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            result = super().invoke(ctx)
            sys.stdout.flush()
        except Marc2TabError as error:
            _end(str(error), COULD_NOT_RUN)
        except KeyboardInterrupt:
            _end("Interrupted. Earlier output is as it was.", _INTERRUPTED)
        except BrokenPipeError:
            # Python flushes standard output once more as it exits.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            sys.exit(0)
        except OSError as error:
            _end(f"{error.filename or 'Cannot go on'}: {error.strerror or error}.", COULD_NOT_RUN)
        return result


def _end(message: str, status: int) -> NoReturn:
    click.echo(message, err=True)
    sys.exit(status)


@click.group("marc2tab", cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="marc2tab")
def marc2tab() -> None:
    """Turn MARC 21 records into linked data, with mappings that a cataloguer can edit.

    \b
    Exit status: 0 done; 1 found something (differences, violations, failed
    examples or checks, a problem under --strict); 2 could not run.
    """


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # Turtle, JSON and HTML are UTF-8 whatever the locale says.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # Nothing here multiplies matrices, and numpy would start a thread for each core.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    collect_rarely()
    marc2tab(prog_name="marc2tab")
