"""Validating a graph against the SHACL shapes of its profiles."""
