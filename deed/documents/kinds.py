"""Tells from a file's name or first characters which syntax it is in, or that it is not prose."""

import re
from pathlib import PurePath

from deed.errors import DeedError

_SUFFIXES = {
    "text": ".txt .text",
    "markdown": ".md .markdown .mdown .mkd .rmd .qmd .myst",
    "mdx": ".mdx",
    "latex": ".tex .ltx .latex",
    "rst": ".rst .rest",
    "asciidoc": ".adoc .asciidoc",
    "org": ".org",
    "html": ".html .htm .xhtml",
    "srt": ".srt",
    "vtt": ".vtt",
    "typst": ".typ",
    "notebook": ".ipynb",
    "commit": "",
}
SYNTAX_NAMES = tuple(_SUFFIXES)
OFFICE_SUFFIXES = (".docx", ".odt")

_SYNTAX_OF = {suffix: name for name, suffixes in _SUFFIXES.items() for suffix in suffixes.split()}
_ALIASES = {"plain": "text", "restructuredtext": "rst", "webvtt": "vtt", "jupyter": "notebook"}
_ALIASES |= dict.fromkeys(("quarto", "rmarkdown", "r-markdown"), "markdown")
_ALIASES |= dict.fromkeys(("gitcommit", "git-commit"), "commit")
_MESSAGE_FILES = frozenset("COMMIT_EDITMSG MERGE_MSG SQUASH_MSG TAG_EDITMSG NOTES_EDITMSG".split())
_COMPRESSED = (".gz", ".bz2", ".xz", ".zst")

_AS_TEXT = "or give --syntax text to correct all of it as plain prose"
_CODE = f"this is source code or data, which corrections would damage; copy the prose out, {_AS_TEXT}"
_TABLE = f"this is a table; name the column that holds the prose with --column NAME, {_AS_TEXT}"
_RECORDS = f"this is JSON; if it has a record on each line, name a field with --column NAME, {_AS_TEXT}"
_RICH_TEXT = f"deed cannot read this word processor's format; save the file as .docx or .odt, {_AS_TEXT}"
_MARKUP = f"deed does not know this markup, and could damage it; convert it to Markdown, {_AS_TEXT}"
# `identify` knows most programming languages. These are the kinds that it lacks or that need other advice.
_REFUSED = {
    _TABLE: ".csv .tsv .tab .psv",
    _RECORDS: ".json .jsonl .ndjson",
    _RICH_TEXT: ".rtf .fodt .lyx .abw",
    _MARKUP: ".texi .texinfo .textile .wiki .mediawiki .pod .rdoc .roff .man .rnw .rtex .ass .ssa .sbv "
    ".sub .ttml .lrc .eml .mbox .sgml .dita .docbook",
    _CODE: ".cls .dtx .ins .bst .bbl .aux .toc .tikz .pgf .ris .pot .m2 .conll .conllu .arff .lock .el .lisp "
    ".rkt .tcl .awk .sed .f .for .cob .ada .adb .vbs .bas .do .sps .dot .gv .ps .reg .desktop .service "
    ".jsonc .plist .rss .atom .rdf .ttl .tmx .jsp .asp .aspx .in .am .ac",
}
_ADVICE_FOR = {suffix: advice for advice, suffixes in _REFUSED.items() for suffix in suffixes.split()}
_SIGNATURES = {
    "latex": r"(?:\s*%[^\r\n]*[\r\n])*\s*\\(?:documentclass|RequirePackage|DocumentMetadata)\b",
    "vtt": r"WEBVTT(?!\S)",
    "srt": r"\s*\d+\s+\d+:\d\d:\d\d[,.]\d+ *--> ",
    "html": r"(?i)\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html)\b",
    "notebook": r'\s*\{\s*"cells"\s*:\s*\[',
    _RICH_TEXT: r"\{\\rtf",
    _RECORDS: r'\s*(?:\[\s*)?\{\s*"[^"\r\n]*"\s*:',
    _CODE: r"#! ?/|\s*<\?(?:xml|php)\b|%YAML |\s*@[a-zA-Z]+\{[^\s,]+,",
}


def syntax_named(name: str) -> str:
    """One of SYNTAX_NAMES, given that name or a usual extension."""
    wanted = name.lower().lstrip(".")
    found = _SYNTAX_OF.get(f".{wanted}") or _ALIASES.get(wanted, wanted)
    if found not in SYNTAX_NAMES:
        raise DeedError(f"unknown syntax {name!r}; the syntaxes are: {', '.join(SYNTAX_NAMES)}")
    return found


def syntax_of_name(path: PurePath) -> str | None:
    """The syntax that the name promises, or None if only the content can tell. Refuses code and data."""
    inner = _unpacked(path)
    suffix = inner.suffix.lower()
    if inner.name in _MESSAGE_FILES:
        return "commit"
    if suffix == ".txt" and inner.stem.lower().endswith(".rst"):  # as Sphinx publishes its sources
        return "rst"
    if (syntax := _SYNTAX_OF.get(suffix)) and syntax != "text":
        return syntax
    if advice := _ADVICE_FOR.get(suffix) or (_is_code(inner) and _CODE):
        raise DeedError(f"{path}: {advice}")
    return None


def syntax_of_content(head: str, name: str) -> str:
    """The syntax of a text that begins with `head`. Refuses code and data that announce themselves."""
    found = next((kind for kind, opening in _SIGNATURES.items() if re.match(opening, head[:2000])), "text")
    if found not in SYNTAX_NAMES:
        raise DeedError(f"{name}: {found}")
    return found


def is_prose_name(path: PurePath) -> bool:
    """Whether a search of a folder should read the file: its extension is a known one, or it has none."""
    suffix = _unpacked(path).suffix.lower()
    try:
        syntax_of_name(path)
    except DeedError:
        return False
    return not suffix or suffix in _SYNTAX_OF or suffix in OFFICE_SUFFIXES


def _unpacked(path: PurePath) -> PurePath:
    return path.with_suffix("") if path.suffix.lower() in _COMPRESSED else path


def _is_code(path: PurePath) -> bool:
    from identify.extensions import EXTENSIONS, NAMES

    tags = NAMES.get(path.name) or EXTENSIONS.get(path.suffix.lower()[1:], set())
    return "text" in tags and "plain-text" not in tags
