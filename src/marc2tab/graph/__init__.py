"""Graphs as streams of N-Triples statements: sorting, writing and reading them."""
