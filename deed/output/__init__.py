"""Writes corrections as text, JSON, M2 or a diff."""
