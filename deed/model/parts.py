"""A model's parts, each loaded when it is first needed."""

from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from deed.errors import DeedError
from deed.files import StrPath
from deed.model import slots
from deed.model.folder import ModelFolder
from deed.model.language_model import LanguageModel
from deed.model.lexicon import Lexicon
from deed.model.own_counts import OWNER, LayeredTable, OwnCounts
from deed.model.parts_of_speech import PartsOfSpeech
from deed.model.slot_network import Network
from deed.model.speller import Speller
from deed.model.tables import Table
from deed.model.tuning import Tuning, adaptation_file, read_tuning, tuning_file, tuning_names

if TYPE_CHECKING:
    from deed.model.edit_tagger.tagger import EditTagger

NETWORK = "network.bin"


class Model:
    def __init__(self, path: StrPath | None = None) -> None:
        self.folder = ModelFolder(path)
        self._tables: dict[str, Table | LayeredTable] = {}
        self._tunings: dict[str, Tuning] = {}
        self._networks: dict[str, Network] = {}

    def table(self, name: str) -> Table | LayeredTable:
        """A table from a user's dump is laid over the default model's. One from their text replaces it."""
        if name not in self._tables:
            table, shipped = self.folder.table(name), self.shipped_table(name)
            self._tables[name] = table
            if shipped is not table:
                floor = self.folder.default.parts[f"{name}.lmdb"].settings.get("key_floor", 1)
                self._tables[name] = LayeredTable(table, shipped, floor)
        return self._tables[name]

    def shipped_table(self, name: str) -> Table:
        """The table as it is without any dump of the user's."""
        part = self.folder.own_parts.get(f"{name}.lmdb")
        return (self.folder.default if part and OWNER in part.settings else self.folder).table(name)

    @cached_property
    def own_counts(self) -> OwnCounts | None:
        """What follows each head in the user's dump or text. None if the model has no such table."""
        table = self.folder.table("complements")
        return OwnCounts(table, table.owner) if table.owner else None

    @cached_property
    def lexicon(self) -> Lexicon:
        return self.folder.lexicon

    @cached_property
    def parts_of_speech(self) -> PartsOfSpeech:
        return PartsOfSpeech(self.folder.part("tagger.bin"))

    @cached_property
    def language_model(self) -> LanguageModel:
        return LanguageModel(self.folder.part("lm.bin"))

    @cached_property
    def network(self) -> Network:
        path = self.folder.part(NETWORK)
        network = Network(path)
        if network.answer_counts != slots.ANSWER_COUNTS or slots.UNKNOWN_ROW not in network.rows:
            raise DeedError(f"{path}: the network answers other questions than this version of deed asks")
        return network

    @cached_property
    def edit_tagger(self) -> "EditTagger":
        from deed.model.edit_tagger.tagger import EditTagger

        return EditTagger(self.folder, meanwhile=self._parts_beside_the_tagger)

    def _parts_beside_the_tagger(self) -> tuple[object, ...]:
        return self.lexicon, self.parts_of_speech, self.language_model, self.network

    @cached_property
    def speller(self) -> Speller:
        return Speller(self.lexicon)

    def tuning(self, name: str) -> Tuning:
        if name not in self._tunings:
            if name not in (known := tuning_names(self.folder)):
                raise DeedError(f"unknown tuning {name!r}; the model has: {', '.join(known)}")
            self._tunings[name] = read_tuning(self.folder.part(tuning_file(name)))
        return self._tunings[name]

    def adaptation(self, tuning: str) -> Path | None:
        """The tuning's own layers for the network, unless they were made for other embeddings."""
        if not self.tuning(tuning).adapted:
            return None
        path, parts = self.folder.part(adaptation_file(tuning)), self.folder.parts
        # The second round of training leaves the embeddings as they were.
        same_embeddings = parts[NETWORK].crc32, parts[NETWORK].settings.get("first_round_crc32", -1)
        return path if parts[path.name].settings.get("network_crc32") in same_embeddings else None

    def network_of(self, tuning: str) -> Network:
        if tuning not in self._networks:
            path = self.adaptation(tuning)
            self._networks[tuning] = self.network.adapted(path) if path else self.network
        return self._networks[tuning]

    def row(self, text: str) -> int:
        """The network's embedding for a normalised word."""
        return slots.row_of(self.network.rows, self.lexicon[text])
