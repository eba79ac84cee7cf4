"""The one exception that bad input raises."""


class DeedError(Exception):
    """A fault in the user's input, options or model. Its message names the place and the cause."""
