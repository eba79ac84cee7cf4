"""Chooses the network that reads each essay while a tuning is fitted.

An adapted network knows its own training essays too well, and trees fitted on such features would trust it
too much. So the essays are cut into parts, and each part is read by a network that has not seen it.
"""

from collections.abc import Callable, Sequence
from pathlib import Path

from deed.errors import needing_extra
from deed.evaluation.corpora import Essay, fold_of
from deed.model.parts import Model
from deed.model.slot_network import Network

USUAL_PARTS = 5


class AdaptedNetworks:
    """Trains each network when it is first needed, and keeps it in `folder`.

    The parts are the `folds` of a cross-validation, if there is one, so that two folds share a network.
    """

    def __init__(
        self, model: Model, essays: Sequence[Essay], folds: int, folder: Path, report: Callable[[str], None]
    ) -> None:
        with needing_extra("network", "`deed tune --adapt`"):
            from build_tables.tuning.adaptation import Adapter
        self._model, self._folder, self._report = model, folder, report
        self._adapter = Adapter(model, essays)
        self._part_of = {essay.id: fold_of(essay.id, folds or USUAL_PARTS) for essay in essays}
        self._networks: dict[frozenset[int], Network] = {}

    def file(self, unseen: frozenset[int]) -> Path:
        """The layers that were trained on all parts but these."""
        path = self._folder / "-".join(["without", *map(str, sorted(unseen))])
        if not path.exists():
            held_out = {essay for essay, part in self._part_of.items() if part in unseen}
            self._report(f"adapting the network to {len(self._part_of) - len(held_out):,} essays")
            self._adapter.adapt(held_out, path)
        return path

    def reader_of(self, unseen: frozenset[int], essay: str) -> Network:
        """A network that has seen neither the parts nor the essay. Other text is new to every network."""
        if essay in self._part_of:
            unseen |= {self._part_of[essay]}
        if unseen not in self._networks:
            self._networks[unseen] = self._model.network.adapted(self.file(unseen))
        return self._networks[unseen]
