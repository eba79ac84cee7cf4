"""How often each mistake is made where it can be: a table for each use."""

from collections.abc import Mapping

from build_tables.synthetic import grammar, guessed, serial, textbook, writing
from build_tables.synthetic.draft import Kind

Rates = Mapping[Kind, float]

# For the edit tagger, beside the confusions that learners really make.
FOR_THE_TAGGER: Rates = {
    serial.complement: 0.3,
    grammar.agreement: 0.036,
    grammar.form_after_an_auxiliary: 0.036,
    grammar.regular_ending: 0.012,
    grammar.missing_be: 0.012,
    grammar.extra_be: 0.007,
    grammar.missing_do: 0.045,
    grammar.missing_subject: 0.03,
    grammar.present_for_past: 0.03,
    grammar.article: 0.039,
    grammar.number: 0.021,
    grammar.preposition: 0.105,
    grammar.pronoun_case: 0.004,
    grammar.word_form: 0.013,
    grammar.order: 0.075,
    writing.confused_word: 0.024,
    writing.missing_apostrophe: 0.024,
    writing.extra_apostrophe: 0.003,
    writing.missing_capital: 0.015,
    writing.extra_capital: 0.004,
    writing.missing_comma: 0.075,
    writing.extra_comma: 0.015,
    writing.final_mark: 0.009,
    writing.run_on: 0.24,
    writing.misspelling: 0.004,
    writing.spacing: 0.036,
    textbook.typed_twice: 0.002,
}
# For the proposers' own scorers. These are round guesses, so that the open tuning owes nothing to essays.
FOR_THE_PROPOSERS: Rates = {
    guessed.gerund: 0.12,
    guessed.infinitive: 0.04,
    guessed.extra_to: 0.005,
    guessed.article: 0.05,
    guessed.preposition: 0.04,
    guessed.number: 0.02,
    grammar.agreement: 0.03,
    guessed.verb_form: 0.02,
    guessed.auxiliary: 0.01,
    guessed.adjective: 0.01,
    guessed.order: 0.005,
    guessed.collocation: 0.01,
    guessed.spelling: 0.01,
}
# Serial errors are scarce in essays, so the learner tuning's serial scorer gets five times as many.
FOR_THE_SERIAL_PROPOSER: Rates = {**FOR_THE_PROPOSERS, guessed.gerund: 0.6, guessed.infinitive: 0.2}
