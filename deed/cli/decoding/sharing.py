"""How many processes a run without `--jobs` gets, and when they start."""

import os
from collections.abc import Sequence

from deed.cli.decoding.gathering import Task
from deed.documents.kinds import OFFICE_SUFFIXES
from deed.documents.passage import PASSAGE_SIZE
from deed.parallel import available_cores, available_threads

_SECONDS_ALONE = 1.0  # Less work than this does not repay starting the workers.
_BYTES_FOR_A_JOB = PASSAGE_SIZE // 4
_UNDIVIDED_SHARE = 0.2  # of the default preset's time, when only the tagger's threads divide it


def jobs_for(tasks: Sequence[Task], uses_tagger: bool) -> tuple[int, float]:
    """Every core that the input could keep busy, and the seconds to work alone before using them."""
    files = [task.path for task in tasks if task.path and os.path.isfile(task.path)]
    if len(files) < len(tasks):
        return available_cores(), _SECONDS_ALONE  # The size of a pipe is unknown.
    jobs = min(available_cores(), 1 + sum(map(os.path.getsize, files)) // _BYTES_FOR_A_JOB)
    # The tagger takes seconds for one passage. An office file's size may be that of its pictures.
    texts = [os.path.getsize(file) for file in files if file.suffix.lower() not in OFFICE_SUFFIXES]
    if uses_tagger and len(texts) == len(files) and _threads_are_faster(texts, jobs):
        return 1, 0
    return jobs, 0 if uses_tagger and sum(texts) > 2 * PASSAGE_SIZE else _SECONDS_ALONE


def _threads_are_faster(sizes: list[int], jobs: int) -> bool:
    """Workers take whole passages, and so wait for the last one. The tagger's threads share each passage."""
    total, longest = sum(sizes), min(max(sizes, default=0), PASSAGE_SIZE)
    in_workers = max(longest, total / jobs + longest / 2)
    undivided = total * _UNDIVIDED_SHARE
    return undivided + (total - undivided) / available_threads() < in_workers
