"""The tools for editing mappings: check, preview, test, coverage, init and upgrade."""
