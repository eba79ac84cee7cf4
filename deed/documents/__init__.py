"""Turns plain text, Markdown and Word files into passages for the corrector, and writes them back."""
