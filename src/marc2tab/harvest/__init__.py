"""Keeps a local copy of an OAI-PMH repository, and a published graph, up to date."""
