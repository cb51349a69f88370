"""Loads a project: its config.ini and its mappings folder as a whole."""
