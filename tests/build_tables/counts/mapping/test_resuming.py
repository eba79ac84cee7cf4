"""Real processes, stopped in the middle of a build."""

import gzip
import os
import signal
import time

import pytest

from build_tables.counts.mapping.resources import Resources
from build_tables.counts.mapping.workspace import workspace
from deed.model.folder import DATA

SHARDS, REPEATS = 6, 400_000
EXPECTED = {"VPV accuse be": {"accused of being": 3 * SHARDS * REPEATS, "accused to be": SHARDS * REPEATS}}


@pytest.fixture(scope="module")
def dump(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dump")
    shard = gzip.compress(b"accused of being\t3\naccused to be\t1\n" * (REPEATS // 10), 1) * 10
    for number in range(SHARDS):
        (folder / f"3gm-{number:04}.gz").write_bytes(shard)
    return folder


@pytest.fixture
def model(build, tmp_path):
    build("tables", DATA / "sample-dump", "-o", tmp_path / "model")
    return tmp_path / "model"


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.002)
    return result


def finished(model):
    return {path: path.stat().st_mtime_ns for path in model.parent.glob("model.partial/*.json")}


@pytest.mark.parametrize(
    "is_killed", [True, pytest.param(False, marks=pytest.mark.posix)], ids=["kill", "^C"]
)
def test_a_stopped_build_resumes(start_build, build, read_tables, dump, model, is_killed):
    old = read_tables(model)
    listen = None if is_killed else lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    process = start_build("tables", dump, "-o", model, "-j", 2, preexec_fn=listen)
    wait_until(lambda: finished(model))
    process.kill() if is_killed else os.killpg(process.pid, signal.SIGINT)
    status = (1 if os.name == "nt" else -9) if is_killed else 130
    # The pipe closes only when the workers have gone too.
    messages = process.communicate(timeout=60)[1]
    assert process.returncode == status and "Traceback" not in messages
    assert read_tables(model) == old

    done = len(finished(model))
    messages = build("tables", dump, "-o", model)
    assert f"Resuming: {done} of {SHARDS}" in messages
    assert done == SHARDS or f"100%  {(SHARDS - done) * 2 * REPEATS:,} rows" in messages
    assert read_tables(model)["phrase"] == EXPECTED
    assert sorted(path.name for path in model.parent.rglob("*")) == [
        "backoff.lmdb",
        "complements.lmdb",
        "contexts.lmdb",
        "manifest.json",
        "model",
        "phrase.lmdb",
    ]


@pytest.mark.posix
def test_a_build_that_ran_out_of_room_resumes(start_build, build, read_tables, dump, model):
    import resource

    old = read_tables(model)
    process = start_build(
        "tables",
        dump,
        "-o",
        model,
        "-j",
        1,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (9000, 9000)),
    )
    messages = process.communicate()[1]
    assert process.returncode == 2 and "File too large" in messages and "Traceback" not in messages
    assert read_tables(model) == old
    assert f"Resuming: {SHARDS} of {SHARDS}" in build("tables", dump, "-o", model)
    assert read_tables(model)["phrase"] == EXPECTED


def test_only_changed_shards_and_options_are_read_again(build, read_tables, tmp_path):
    good, bad, model = tmp_path / "good", tmp_path / "bad", tmp_path / "model"
    good.write_text("accused of being\t1990\t5\t1\naccused of being\t2000\t7\t1\n")
    bad.write_text("accused to be\t2000\t1\t1\n?\n")
    build("tables", good, bad, "-o", model, status=2)
    assert "Resuming" not in build("tables", good, bad, "-o", model, "--years", "2000", status=2)
    bad.write_text("accused to be\t2000\t2\t1\n")
    assert "Resuming: 1 of 2" in build("tables", good, bad, "-o", model)
    assert read_tables(model)["phrase"] == {"VPV accuse be": {"accused of being": 12, "accused to be": 2}}


def test_two_builds_cannot_share_a_target(build, tmp_path):
    with workspace(tmp_path / "model", Resources()):
        assert "another build" in build("tables", DATA / "sample-dump", "-o", tmp_path / "model", status=2)


def test_a_users_folder_is_not_taken_for_a_workspace(build, tmp_path):
    (tmp_path / "model.partial").mkdir()
    (tmp_path / "model.partial/notes").write_text("mine")
    assert "move what is there" in build("tables", DATA / "sample-dump", "-o", tmp_path / "model", status=2)
    assert (tmp_path / "model.partial/notes").exists()


def test_a_cluster_that_loses_a_worker_builds_the_same_tables(
    start_build, build, dump, sample_counts, tmp_path
):
    distributed = pytest.importorskip("distributed")
    build("tables", dump, sample_counts, "-o", tmp_path / "alone")
    options = {
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
        "silence_logs": 60,
    }
    with distributed.LocalCluster(n_workers=2, **options) as cluster, distributed.Client(cluster) as client:
        pids = client.run(os.getpid)
        process = start_build(
            "tables", dump, sample_counts, "-o", tmp_path / "model", "--scheduler", cluster.scheduler_address
        )
        wait_until(lambda: finished(tmp_path / "model"))
        busy = wait_until(lambda: [worker for worker, tasks in client.processing().items() if tasks])
        os.kill(pids[busy[0]], signal.SIGKILL)
        messages = process.communicate(timeout=120)[1]
        assert process.returncode == 0, messages
        assert busy[0] not in client.nthreads()
    tables = sorted((tmp_path / "alone").glob("*.lmdb"))
    assert len(tables) == 5
    for table in tables:
        assert (tmp_path / "model" / table.name).read_bytes() == table.read_bytes()
