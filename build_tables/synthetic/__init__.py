"""Errors put into correct sentences, and correct sentences that look like errors."""
