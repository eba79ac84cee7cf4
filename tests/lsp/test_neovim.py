"""Neovim without a window, set up as the manual says."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

HERE = Path(__file__).parent
CHAPTER = """\\section{Post}
Hello 😀 again. I will recieve a \\emph{letter} soon.
I beleive that it is true.
We protect the enviroment in our town.
She is my best freind.
"""


@pytest.mark.skipif(not shutil.which("nvim"), reason="needs Neovim")
def test_a_session_with_every_action(tmp_path):
    new, old = re.findall(r"(?s)```lua\n(.*?)```", (HERE.parents[1] / "docs/editors.md").read_text("utf-8"))
    command = ", ".join(map(json.dumps, [sys.executable, "-m", "deed"]))
    settings = f'if vim.fn.has("nvim-0.11") == 1 then\n{new}else\n{old}end\n'
    files = {
        "init.lua": settings.replace('{ "deed", "lsp" }', f'{{ {command}, "lsp" }}'),
        "deed.toml": 'preset = "fast"\nonly = ["spelling"]\n',
        "chapter.tex": CHAPTER,
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    homes = {f"XDG_{kind}_HOME": str(tmp_path / kind) for kind in ("CACHE", "CONFIG", "DATA", "STATE")}
    arguments = ["--headless", "-n", "-u", "init.lua", "-S", HERE / "session.lua"]
    subprocess.run(
        ["nvim", *arguments], cwd=tmp_path, env=os.environ | homes, stdin=subprocess.DEVNULL, timeout=300
    )
    session = json.loads((tmp_path / "seen.json").read_bytes())
    assert (session["fault"], len(session["seen"])) == ("", 6)
    assert (tmp_path / "deed-words.txt").read_text("utf-8") == "beleive\n"
    assert (tmp_path / "chapter.tex").read_text("utf-8") == (
        CHAPTER.replace("recieve", "receive")
        .replace("town.", "town. % deed-ignore spelling")
        .replace("freind.", "friend. I stay because it is late.")
    )
