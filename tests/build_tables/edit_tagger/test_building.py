"""`deed build edit-tagger` from start to end, on an encoder of a few thousand weights."""

import json
import subprocess
import sys
import time
from itertools import product
from math import log
from random import Random

import pytest

import deed
from deed.model.folder import DATA
from deed.model.parts import Model

torch = pytest.importorskip("torch")
WIDTH = 48
PEOPLE = ["My aunt", "The baker", "Our neighbour", "His cousin", "The pilot", "Her teacher"]
DEEDS = ["paints fences", "sells apples", "reads letters", "cleans windows", "grows beans"]


def write_encoder(folder):
    from safetensors.torch import save_file
    from tokenizers import ByteLevelBPETokenizer

    folder.mkdir()
    tokenizer = ByteLevelBPETokenizer()
    text = [" " + phrase for phrase in PEOPLE + DEEDS + [each.replace("s ", " ") for each in DEEDS]]
    tokenizer.train_from_iterator(text, 400, 1, False, ["<s>", "</s>"])
    tokenizer.save(str(folder / "tokenizer.json"))
    (folder / "config.json").write_text(json.dumps({"model_type": "roberta", "num_attention_heads": 2}))
    torch.manual_seed(0)
    tables = {"word": 400, "position": 514, "token_type": 1}
    weights = {
        f"roberta.embeddings.{n}_embeddings.weight": torch.randn(rows, WIDTH) for n, rows in tables.items()
    }
    weights["roberta.embeddings.position_embeddings.weight"] *= 0.1
    linears, norms = ["lm_head.dense"], ["lm_head.layer_norm", "roberta.embeddings.LayerNorm"]
    for layer in (f"roberta.encoder.layer.{number}" for number in range(2)):
        linears += [f"{layer}.attention.self.{name}" for name in ("query", "key", "value")]
        linears += [f"{layer}.{name}.dense" for name in ("attention.output", "intermediate", "output")]
        norms += [f"{layer}.attention.output.LayerNorm", f"{layer}.output.LayerNorm"]
    weights |= {f"{name}.weight": torch.randn(WIDTH, WIDTH) / 14 for name in linears}
    weights |= {f"{name}.weight": torch.ones(WIDTH) for name in norms}
    weights |= {f"{name}.bias": torch.zeros(WIDTH) for name in linears + norms}
    save_file(weights | {"lm_head.bias": torch.zeros(400)}, folder / "model.safetensors")


def write_essays(path):
    random, sentences = Random(0), list(product(PEOPLE, DEEDS))
    with path.open("w") as file:
        for number in range(120):
            text, edits = "", []
            for person, action in random.sample(sentences, 25):
                verb, thing = action.split()
                text += person + " "
                if random.random() < 0.4:
                    edits.append([len(text), len(text) + len(verb) - 1, verb])
                    verb = verb[:-1]
                text += f"{verb} {thing}. "
            print(json.dumps({"id": str(number), "text": text, "edits": [[0, edits]]}), file=file)


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """The command, killed after its first stage and then run again."""
    folder = tmp_path_factory.mktemp("training")
    write_encoder(folder / "encoder")
    write_essays(folder / "essays.jsonl")
    command = [sys.executable, "-m", "deed", "build", "edit-tagger", "essays.jsonl", "-o", "model", "-j", "2"]
    command += ["--fluent", str(DATA / "sample.m2"), "--quoted", str(DATA / "sample-essays.jsonl")]
    command += ["--native", str(DATA / "sample-corpus.txt"), "--encoder", "encoder", "--synthetic", "100"]
    first_stage = folder / "model.training" / "broad.safetensors"
    with subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL) as killed:
        while not first_stage.exists() and killed.poll() is None:
            time.sleep(0.05)
        killed.kill()
    saved = first_stage.stat().st_mtime_ns
    assert not (folder / "model").exists()
    result = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return folder, command, first_stage.stat().st_mtime_ns == saved


def test_the_same_command_resumes_without_repeating_a_stage(run):
    assert run[2]


def test_the_exported_tagger_agrees_with_the_trained_network(run):
    from build_tables.edit_tagger.corpora import Corpora
    from build_tables.edit_tagger.stages import STAGES
    from build_tables.edit_tagger.workshop import Workshop

    workshop = Workshop(run[0] / "model.training", run[0] / "encoder", Corpora(Model(), [], []))
    sample = [sentence for sentence in workshop.sentences(STAGES[-1]) if sentence.source == "essays"][:50]
    trainer = workshop.trainer(sample)
    batch = trainer.batcher.tensors(sample)
    trainer.load(workshop.checkpoint(STAGES[0]))
    before_the_essays = trainer.network(batch).sum().item()
    trainer.load(workshop.checkpoint(STAGES[-1]))
    losses = trainer.network(batch)
    opinions = Model(run[0] / "model").edit_tagger.read([(tuple(s.tokens), ()) for s in sample])
    exported = [
        -log(chances[operation])
        for sentence, opinion in zip(sample, opinions, strict=True)
        for chances, operation in zip(opinion.operations, sentence.operations, strict=True)
    ]
    assert losses.sum().item() < before_the_essays
    assert sum(exported) / len(exported) == pytest.approx(losses[0].item(), rel=0.02)


def test_sentences_of_several_lengths_share_a_batch_and_keep_their_opinions(run):
    words = "The pilot sell apples and our neighbour grow beans .".split()
    questions = [(tuple(words[:size]), ()) for size in range(1, len(words))]
    together, alone = (Model(run[0] / "model").edit_tagger for _ in range(2))
    assert together.read(questions) == [alone.read([question])[0] for question in questions]


def test_the_model_corrects_with_its_own_tagger(run):
    corrector = deed.Corrector(run[0] / "model", writer="learner")
    assert corrector.uses_tagger
    assert corrector.correct("The pilot sell apples.").text == "The pilot sells apples."


def test_training_can_go_on_from_a_finished_tagger(run, tmp_path):
    from build_tables.edit_tagger.corpora import Corpora
    from build_tables.edit_tagger.stages import STAGES
    from build_tables.edit_tagger.workshop import Workshop

    corpora, encoder = Corpora(Model(), [], []), run[0] / "encoder"
    first = Workshop(run[0] / "model.training", encoder, corpora)
    sample = [sentence for sentence in first.sentences(STAGES[-1]) if sentence.source == "essays"][:50]
    trained, afresh = first.trainer(sample), first.trainer(sample)
    trained.load(first.checkpoint(STAGES[-1]))
    going_on = Workshop(tmp_path, encoder, corpora, Model(run[0] / "model").folder).trainer(sample)
    losses = [each.network(each.batcher.tensors(sample)).sum().item() for each in (trained, going_on, afresh)]
    assert losses[1] == pytest.approx(losses[0], rel=0.03) and losses[1] < losses[2] / 2


def test_checkpoints_of_other_inputs_are_refused(run):
    folder, command, _ = run
    result = subprocess.run([*command[:-1], "200"], cwd=folder, capture_output=True, text=True)
    assert result.returncode == 2 and "other inputs" in result.stderr


def test_tuning_refits_the_joint_scorer_and_leaves_the_tagger(run, tmp_path, monkeypatch):
    from build_tables.tuning import fitting
    from deed.evaluation.corpora import read_corpus

    monkeypatch.setattr(fitting, "FEWEST_WORDS", 0)
    model, essays = Model(run[0] / "model"), list(read_corpus(run[0] / "essays.jsonl"))[:12]
    fitting.tune(model, essays, tmp_path, fitting.Recipe(base="learner"), [], lambda message: None)
    before, after = (each.tuning("learner").scorers["joint"] for each in (model, Model(tmp_path)))
    assert before.trees != after.trees
    assert not list(tmp_path.glob("*.onnx"))
