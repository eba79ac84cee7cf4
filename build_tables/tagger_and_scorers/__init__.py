"""Trains an edit tagger and fits the joint scorers to it, so that neither builder needs the other."""
