"""Between probabilities and log odds."""

from math import exp, log


def logit(probability: float) -> float:
    return log((probability + 1e-9) / (1 - probability + 1e-9))


def sigmoid(log_odds: float) -> float:
    return 1 / (1 + exp(min(-log_odds, 50)))
