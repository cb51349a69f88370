"""The cataloguer's loop: check, preview, test and coverage."""
