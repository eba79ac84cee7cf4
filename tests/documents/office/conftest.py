import runpy
import subprocess
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace
from typing import NamedTuple

import pytest
from lxml import etree

from deed.documents.reading import Reader, with_feedback

HERE = Path(__file__).parent


class Seen(NamedTuple):
    """What LibreOffice shows: a line for each paragraph, and each comment's author, words and text."""

    text: str
    comments: list[tuple[str, str, str]]
    changes: int


@pytest.fixture(scope="session")
def make():
    return SimpleNamespace(**runpy.run_path(str(HERE / "containers.py")))


@pytest.fixture(scope="session")
def odt_file(make):
    return make.open_document


@pytest.fixture(scope="session")
def libreoffice(tmp_path_factory, need):
    """Opens a file, and does "Accept" or "Reject" to all its changes, or "Keep"."""
    need("soffice")
    command = ["/usr/bin/python3", HERE / "resolve_changes.py", tmp_path_factory.mktemp("office")]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8") as helper:

        def see(verb, path):
            print(verb, path, file=helper.stdin, flush=True)
            assert helper.stdout.readline() == "done\n"
            return _seen(etree.parse(f"{path}.fodt").find("{*}body"))

        yield see


def _seen(body):
    changes = len(body.findall(".//{*}changed-region"))
    etree.strip_elements(body, "{*}tracked-changes", "{*}binary-data", with_tail=False)
    comments = [
        (each.findtext("{*}creator"), _words_of(each, body), "\n".join(map(_text, each.findall("{*}p"))))
        for each in body.iter("{*}annotation")
    ]
    return Seen(_text(body).replace("\r", ""), comments, changes)


def _text(element, marking=None):
    """With `marking`, the comment of that name is between two bars."""
    name, values = etree.QName(element).localname, {etree.QName(k).localname: v for k, v in element.items()}
    if name.startswith("annotation"):
        return "|" * (marking is not None and values.get("name") == marking)
    if name in ("s", "tab", "line-break"):
        return {"s": " " * int(values.get("c", 1)), "tab": "\t", "line-break": "\n"}[name]
    parts = [element.text or ""]
    for child in element:
        parts += [
            _text(child, marking) + "\n" * (etree.QName(child).localname in ("p", "h")),
            child.tail or "",
        ]
    # The flat file is indented.
    return "".join(part for i, part in enumerate(parts) if i % 2 or not part.startswith("\n"))


def _words_of(comment, body):
    names = [value for key, value in comment.items() if key.endswith("}name")]
    pieces = _text(body, *names).split("|")
    return pieces[1] if len(pieces) == 3 else ""


@pytest.fixture(scope="session")
def saved():
    def save(data, corrector, target, feedback=None, notify=None):
        """Returns the text before and after."""
        document = with_feedback(Reader(notify=notify).document(data, target.name), feedback)
        corrections = [passage.correct(corrector) for passage in document.passages()]
        document.save(
            target, [[replace(edit, message="A reason.") for edit in each.edits] for each in corrections]
        )
        return "".join(each.original for each in corrections), "".join(each.text for each in corrections)

    return save
