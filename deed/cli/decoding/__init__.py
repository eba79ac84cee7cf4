"""The steps of `deed decode`, from its checked options to its exit status."""
