"""Access to the parts of a model folder."""
