"""The parts of bench/quality and bench/scorers."""
