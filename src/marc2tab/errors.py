"""Failures that the user can mend. The command line prints them without a traceback."""

NO_INPUT = "Name a file or folder of MARC records, or give input in config.ini."


class Marc2TabError(Exception):
    """The job could not be done; the message says why and what to change."""


class InputError(Marc2TabError):
    """A file of records, or a graph given as input, cannot be read."""


class MappingError(Marc2TabError):
    """A table, code list, YARRRML file or config.ini has mistakes."""


class OutputError(Marc2TabError):
    """A result cannot be written."""
