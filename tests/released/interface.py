"""What programs may rely on, as data. Run this file to record a release."""

import inspect
import json
import re
from importlib import import_module
from pkgutil import walk_packages

import click
from flask import Blueprint, Flask

import marc2tab
import marc2tab.web
from marc2tab.cli import marc2tab as cli
from marc2tab.web.site.access import Access


def commands():
    """For each command, what each spelling of a flag, and each argument by its place, takes."""
    context = click.Context(cli)
    named = {"": cli} | {
        name: cli.get_command(context, name) for name in cli.list_commands(context)
    }
    found = {}
    for name, command in named.items():
        found[name] = {}
        arguments = [one for one in command.params if isinstance(one, click.Argument)]
        for one in command.params:
            place = [f"argument {arguments.index(one) + 1}"] if one in arguments else []
            for spelling in place or [*one.opts, *one.secondary_opts]:
                takes = {
                    "flag": getattr(one, "is_flag", False),
                    "required": one.required,
                    "several": one.multiple or one.nargs == -1,
                    "choices": list(getattr(one.type, "choices", ())),
                    "least": getattr(one.type, "min", None),
                    "most": getattr(one.type, "max", None),
                }
                found[name][spelling] = {
                    key: value for key, value in takes.items() if value or type(value) is int
                }
    return found


def routes():
    """Those of `serve` and of the studio, as "site GET /search"."""
    blueprints = {"site": {Access("token").routes()}, "studio": set()}
    for module in walk_packages(marc2tab.web.__path__, "marc2tab.web."):
        for value in vars(import_module(module.name)).values():
            if type(value) is Blueprint:
                blueprints[module.name.split(".")[2]].add(value)
    found = set()
    for part, own in blueprints.items():
        app = Flask(part, static_folder=None)
        for blueprint in own:
            app.register_blueprint(blueprint)
        for rule in app.url_map.iter_rules():
            path = re.sub(r"\w+>", ">", rule.rule)
            found |= {f"{part} {method} {path}" for method in rule.methods - {"HEAD", "OPTIONS"}}
    return sorted(found)


def functions():
    """Each parameter with its kind and default. For a class of error, its base classes."""
    found = {}
    for name in marc2tab.__all__:
        value = getattr(marc2tab, name)
        if inspect.isclass(value):
            found[name] = {base.__name__: "base class" for base in value.__mro__[1:]}
        else:
            found[name] = {
                one.name: ("keyword" if one.kind is one.KEYWORD_ONLY else f"{one.kind.name} {n}")
                + (", required" if one.default is one.empty else f", default {one.default!r}")
                for n, one in enumerate(inspect.signature(value).parameters.values(), 1)
            }
    return found


if __name__ == "__main__":
    interface = {"commands": commands(), "routes": routes(), "functions": functions()}
    print(json.dumps(interface, indent=1))
