"""Reads and checks the files that define tables."""
