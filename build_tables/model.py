"""`deed build model`: every part of a model, from text."""

import shutil
from collections.abc import Callable, Sequence
from importlib.util import find_spec
from pathlib import Path

from build_tables.corpus import sampled_sentences, tokenize_texts, tuning_sentences
from build_tables.counts.dumps.shards import find_files
from build_tables.counts.mapping.resources import Resources
from build_tables.counts.mapping.steps import Counting
from build_tables.counts.mapping.workspace import build_folders, workspace
from build_tables.language_model.building import from_tokenized
from build_tables.language_model.lmplz import ORDER
from build_tables.lexicon.building import build_lexicon
from build_tables.parts_of_speech.training import train_tagger
from build_tables.quotations import Quotations
from build_tables.slot_network.examples import Examples
from build_tables.slot_network.rare_heads import repeats_of_rare_heads
from build_tables.tables.building import build_tables_from_text
from build_tables.tagged_corpus import TaggedCorpus, tag_corpus
from build_tables.tuning.complement_drills import with_drilled_complements
from build_tables.tuning.fitting import tune_open
from deed.errors import DeedError
from deed.model.builder import ModelBuilder, building
from deed.model.folder import ModelFolder
from deed.model.lexicon import Lexicon
from deed.model.manifest import crc32, read_manifest
from deed.model.parts import NETWORK, Model
from deed.model.parts_of_speech import PartsOfSpeech
from deed.model.tables import Table

NETWORK_TOKENS, REVISION_TOKENS = 92_000_000, 64_000_000
# With less text than this, the default model's lexicon, network and tuning are better than new ones.
FEWEST_TOKENS, FEWEST_TUNING_SENTENCES = 5_000_000, 10_000

Report = Callable[[str], None]


def build_model(
    texts: Sequence[Path],
    folder: Path,
    *,
    tagged: Sequence[Path] = (),
    licence: str = "not stated",
    resources: Resources,
    report: Report,
    quoted: Sequence[Path] = (),
) -> None:
    """Without `tagged` files, the default model's tagger is used."""
    files, tagged = find_files(texts, build_folders(folder)), find_files(tagged, build_folders(folder))
    sources = [{"name": path.name, "licence": licence} for path in files]
    quotations = Quotations(quoted)
    with building(folder) as model:
        # The tuning is fitted with the other parts, so they first go into a model of their own.
        draft, held_out = model.staging / "draft", model.staging / "held-out.txt"
        report(f"tokenising {len(files)} files")
        tokenized = tokenize_texts(files, model.staging / "text", held_out)
        with building(draft) as parts:
            tagger = _add_tagger(parts, tagged, licence, report)
            report("tagging")
            corpus = tag_corpus(tokenized, PartsOfSpeech(tagger))
            if len(corpus.types) == 1:
                raise DeedError(f"{texts[0]}: there is no text to build a model from")
            is_large = len(corpus.tokens) >= FEWEST_TOKENS
            if is_large:
                lexicon = parts.path("lexicon.txt.gz")
                build_lexicon(corpus, lexicon)
                parts.record(lexicon.name, sources=sources, tokens=len(corpus.tokens))
            else:
                report(f"under {FEWEST_TOKENS:,} tokens: keeping the default lexicon, network and tunings")
                lexicon = ModelFolder().part("lexicon.txt.gz")
            report("building the language model")
            with workspace(parts.staging / "lm", resources) as work:
                counting = Counting(lexicon, crc32(lexicon), order=ORDER)
                settings = from_tokenized(tokenized, counting, None, parts.path("lm.bin"), work)
            parts.record("lm.bin", sources=sources, **settings)
            build_tables_from_text(tokenized, parts, lexicon, tagger, sources=sources, resources=resources)
            if is_large:
                _add_network(parts, corpus, Lexicon(lexicon), sources, report)
        if len(correct := tuning_sentences([held_out])) >= FEWEST_TUNING_SENTENCES:
            drilled = with_drilled_complements(sampled_sentences(files))
            tune_open(Model(draft), correct, draft, sources, report, drilled, quotations)
        for name, part in read_manifest(draft).items():
            shutil.move(draft / name, model.path(name))
            model.record(name, sources=part.sources, **part.settings)


def _add_tagger(model: ModelBuilder, tagged: Sequence[Path], licence: str, report: Report) -> Path:
    if not tagged:
        return ModelFolder().part("tagger.bin")
    report("training the tagger")
    path = model.path("tagger.bin")
    train_tagger(tagged, path)
    model.record(path.name, sources=[{"name": source.name, "licence": licence} for source in tagged])
    return path


def _add_network(
    model: ModelBuilder, corpus: TaggedCorpus, lexicon: Lexicon, sources: list[dict[str, str]], report: Report
) -> None:
    if not find_spec("torch"):
        report("keeping the default network, because the 'network' extra is not installed")
        return
    from build_tables.slot_network.revision import revise_network
    from build_tables.slot_network.training import train_network  # These import PyTorch.

    examples, path = Examples(corpus, lexicon), model.path(NETWORK)
    first, second = min(NETWORK_TOKENS, 3 * len(corpus.tokens)), min(REVISION_TOKENS, len(corpus.tokens))
    train_network(examples, path, first, report)
    first_round = crc32(path)
    examples.repeat(repeats_of_rare_heads(Table(model.path("complements.lmdb")), lexicon))
    revise_network(examples, path, second, report)
    model.record(NETWORK, sources=sources, tokens=first + second, first_round_crc32=first_round)
