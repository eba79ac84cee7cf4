"""The table on the fifth of the model-labelled text that is set aside."""

from build_tables.splits import Use, essays_for
from deed.evaluation.scoring.edit_level import score_edits
from deed.evaluation.scoring.results import total
from deed.evaluation.scoring.serial import score_running_text
from figures.command import Setup
from figures.essays import scores
from figures.pages import markdown
from figures.systems import outputs

_PARTS = {"Whole essays": "essays-model-labelled", "Sentences with complements": "complements-model-labelled"}


def model_labelled_table(setup: Setup) -> dict[str, str]:
    """REALEC is left out, because the shipped tagger has seen its essays with their own annotators' marks."""
    rows = []
    for name, file in _PARTS.items():
        essays = [e for e in essays_for(setup.corpora.path(file), Use.TEST) if not e.id.startswith("realec-")]
        made = outputs(setup.unfitted(), essays, fitted=False)
        serial = list(score_running_text(made))
        errors = total(serial).tp + total(serial).fn
        rows.append((name, *scores(list(score_edits(made))), errors, *scores(serial, 1.0)))
    return {"model-labelled": markdown(("Text", "P", "R", "F0.5", "Serial errors", "P", "R", "F"), rows)}
