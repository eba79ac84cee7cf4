"""The progress display of every command. Import it only when there is something to show."""

import shutil
import threading
from typing import Any

from tqdm import tqdm


class Bar(tqdm):
    """One line on standard error."""

    monitor_interval = 0  # Workers may yet be forked, which is not safe once a thread runs.

    def __init__(self, **options: Any) -> None:
        # tqdm alone would draw nothing on a terminal that gives its size as 0.
        columns, rows = shutil.get_terminal_size()
        super().__init__(ncols=(columns or 80) - 1, nrows=rows or 24, **options)


Bar.set_lock(threading.RLock())  # Only one process draws, and tqdm's own lock would start another.
