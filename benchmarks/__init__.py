"""Measures marc2tab. docs/performance.md has the method and the current figures."""
