"""Fits a tuning to annotated essays."""
