"""Between probabilities and log odds."""

from math import exp, log


def logit(probability: float) -> float:
    return log((probability + 1e-9) / (1 - probability + 1e-9))


def sigmoid(log_odds: float) -> float:
    odds = exp(-abs(log_odds))  # of the less likely outcome, so that nothing overflows
    return (1 if log_odds > 0 else odds) / (1 + odds)
