"""Joins the stages: records are read, flattened and mapped in shards, and the triples sorted."""
