"""Sentences, tokens and case."""
