"""Merges the packaged mappings into a project, and keeps its edits."""
