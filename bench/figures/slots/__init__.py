"""The comparison of scorers for articles and prepositions, after Rozovskaya and Roth (2011)."""
