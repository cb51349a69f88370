"""The steps that a column can apply to a value. Their docstrings are the manual's reference."""

import importlib
import pkgutil

from marc2tab.tables.steps.registry import STEPS, UNKNOWN_CODE, BadValue, Step, apply_steps, lookup
from marc2tab.tables.steps.text import ISBD_SEPARATORS

__all__ = ["ISBD_SEPARATORS", "STEPS", "UNKNOWN_CODE", "BadValue", "Step", "apply_steps", "lookup"]

for _module in pkgutil.iter_modules(__path__):
    importlib.import_module(f"{__name__}.{_module.name}")
