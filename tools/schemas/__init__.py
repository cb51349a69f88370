"""JSON Schemas, with which editors complete and underline. Each module but parts makes one."""

import importlib
import json
import pkgutil

_HEADER = {"$schema": "http://json-schema.org/draft-07/schema#"}


def schema_files() -> dict[str, str]:
    names = [module.name for module in pkgutil.iter_modules(__path__) if module.name != "parts"]
    schemas = {name: importlib.import_module(f"{__name__}.{name}").schema() for name in names}
    return {
        f"{name}.json": json.dumps(_HEADER | one, indent=1) + "\n" for name, one in schemas.items()
    }
