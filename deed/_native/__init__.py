"""Modules compiled from ext/."""
