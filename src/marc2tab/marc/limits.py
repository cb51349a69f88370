"""Bounds that real data stays far below, so that no file can exhaust memory or time."""

MEGABYTE = 1_000_000

RECORD_BYTES = 10 * MEGABYTE
BATCH_BYTES = 32 * MEGABYTE
NESTING = 100
"""Levels of XML or JSON within a record."""
FAULTS = 5_000
"""Repairs in one record."""
ARCHIVE_DEPTH = 3
EXPANSION_RATIO = 500
EXPANSION_ALLOWANCE = 50 * MEGABYTE
"""What any file may expand to before the ratio applies."""
