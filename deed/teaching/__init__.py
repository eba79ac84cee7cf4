"""The grammar topics, and the reason and hint that each edit gets."""
