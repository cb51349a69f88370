"""Suggests what can be typed at the caret."""
