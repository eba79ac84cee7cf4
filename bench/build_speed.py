"""Times `deed build tables` beside `zcat | wc -l`, on dumps of about 10 and 100 million rows.

    python bench/build_speed.py NATIVE_TEXT_FOLDER WORK_FOLDER

The dumps are counted from the text once, and kept in WORK_FOLDER. Times are CPU seconds of all processes.
"""

import argparse
import os
import shutil
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

from build_tables.counts import build_counts
from build_tables.dumps.shards import find_files
from build_tables.mapping.resources import Resources
from deed.files import read_lines

# The words of text whose 1- to 5-grams fill about that many rows.
WORDS_FOR_ROWS = {"10M": 2_950_000, "100M": 35_000_000}
# From the readme of LDC2006T13.
WEB1T_ROWS = 13_588_391 + 314_843_401 + 977_069_902 + 1_313_818_354 + 1_176_470_663
WEB1T_TRIGRAMS = 977_069_902
MEGABYTE = 1 << 20


@dataclass
class Usage:
    seconds: float
    memory: int
    disk: int
    output: str


def sample_text(texts: list[Path], words: int, folder: Path) -> list[Path]:
    """Write about that many words, taking the same share of every file's lines."""
    share = words / sum(len(line.split()) for text in texts for line in read_lines(text))
    folder.mkdir(parents=True, exist_ok=True)
    for number, text in enumerate(texts):
        with (folder / f"{number}.txt").open("w", encoding="utf-8") as sample:
            sample.writelines(f"{line}\n" for i, line in enumerate(read_lines(text)) if i * share % 1 < share)
    return sorted(folder.iterdir())


def measure(command: list[str], watched: Path | None = None) -> Usage:
    """Run a command, sampling the memory of all its processes and the size of a folder."""
    process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
    root, memory, disk = psutil.Process(process.pid), 0, 0
    while not (ended := os.wait4(process.pid, os.WNOHANG))[0]:
        with suppress(psutil.Error, OSError):
            memory = max(memory, sum(member.memory_info().rss for member in [root, *root.children(True)]))
            disk = max(disk, sum(path.stat().st_size for path in watched.rglob("*")) if watched else 0)
        time.sleep(0.1)
    _, status, usage = ended
    if status:
        sys.exit(f"{command} failed")
    assert process.stdout
    return Usage(
        usage.ru_utime + usage.ru_stime, max(memory, usage.ru_maxrss << 10), disk, process.stdout.read()
    )


def build(shards: list[Path], work: Path, jobs: int) -> Usage:
    shutil.rmtree(work / "model", ignore_errors=True)
    options = ["-o", str(work / "model"), "--jobs", str(jobs), "--memory", "2G"]
    return measure(
        [sys.executable, "-m", "deed", "build", "tables", *map(str, shards), *options], work / "model.partial"
    )


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("text", type=Path)
    parser.add_argument("work", type=Path)
    parser.add_argument("--sizes", nargs="+", choices=WORDS_FOR_ROWS, default=list(WORDS_FOR_ROWS))
    options = parser.parse_args()
    lines, results = [], {}
    for size in options.sizes:
        dump = options.work / size
        if not dump.exists():
            sample = sample_text(find_files([options.text]), WORDS_FOR_ROWS[size], options.work / "text")
            build_counts(sample, dump, resources=Resources(jobs=1, memory=6 << 30))
        for orders, pattern in {"1-5": "*/*[!s].gz", "3": "3gms/*.gz"}.items():
            shards = sorted(dump.glob(pattern))
            peer = measure(["sh", "-c", 'zcat "$@" | wc -l', "sh", *map(str, shards)])
            rows, one_core = int(peer.output), build(shards, options.work, 1)
            tables = sum(path.stat().st_size for path in (options.work / "model").iterdir())
            peak = max(one_core.memory, build(shards, options.work, 0).memory if orders == "1-5" else 0)
            results[size, orders] = rows, one_core
            lines.append(
                f"| {orders} | {rows:,} | {peer.seconds:.1f} s | {one_core.seconds:.1f} s "
                f"| {one_core.seconds / peer.seconds:.1f} | {peak // MEGABYTE:,} MB "
                f"| {one_core.disk // MEGABYTE:,} MB | {tables // MEGABYTE:,} MB |"
            )
    print("| Orders | Rows | `zcat \\| wc -l` | deed | Ratio | Peak memory | Peak work disk | Tables |")
    print("| --- |" + " ---: |" * 7, *lines, sep="\n")
    (few_rows, few), (rows, many) = (results[size, "1-5"] for size in (options.sizes[0], options.sizes[-1]))
    print(f"\n{rows / few_rows:.1f} times the rows take {many.seconds / few.seconds:.1f} times as long.")
    for name, orders, total in [("all of Web1T", "1-5", WEB1T_ROWS), ("its 3-grams", "3", WEB1T_TRIGRAMS)]:
        rows, usage = results[options.sizes[-1], orders]
        minutes, gigabytes = usage.seconds * total / rows / 60, usage.disk * total / rows / 2**30
        print(f"Projection for {name}: {minutes:.0f} CPU minutes, {gigabytes:.0f} GB of work disk.")


if __name__ == "__main__":
    main()
