"""Finds where the JavaScript in an MDX document ends. What is never closed runs to the end of the text."""

import re

# A slash begins a regular expression only where a value is due. Elsewhere it divides, or ends a tag.
_REGULAR_EXPRESSION = (
    r"(?:(?<=[(\[{,;:=!&|?+])|(?<==>)|(?<=\breturn)|(?<=\bcase))\s{0,80}"
    r"/(?![*/>])(?:[^/\\\[\r\n]|\\[^\r\n]|\[(?:[^\]\\\r\n]|\\[^\r\n]){0,200}\]){1,500}/"
)
_QUOTED = (
    r"""/\*.*?(?:\*/|\Z)|(?<!:)//[^\r\n]*|`(?:[^`\\]|\\.)*`?|"(?:[^"\\\n]|\\.)*"|(?<!\w)'(?:[^'\\\n]|\\.)*'|"""
    + _REGULAR_EXPRESSION
)
_IN_SCRIPT = re.compile(rf"{_QUOTED}|[{{}}]", re.DOTALL)
_IN_STATEMENTS = re.compile(rf"{_QUOTED}|[{{}}()\[\]]|(?P<blank>(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n])", re.DOTALL)
_IN_TAG = re.compile(r"""=\s*(?:"[^"]*"?|'[^']*'?)|[{>]""")


def expression_end(text: str, start: int) -> int:
    """Past the brace that closes the one at `start`."""
    depth = 0
    for token in _IN_SCRIPT.finditer(text, start):
        depth += {"{": 1, "}": -1}.get(token[0], 0)
        if not depth:
            return token.end()
    return len(text)


def statements_end(text: str, start: int) -> int:
    """At the first blank line outside brackets."""
    depth = 0
    for token in _IN_STATEMENTS.finditer(text, start):
        if token["blank"] and depth <= 0:
            return token.start()
        depth += (token[0] in ("{", "(", "[")) - (token[0] in ("}", ")", "]"))
    return len(text)


def tag_end(text: str, start: int) -> int:
    """Past the tag at `start`, whose attributes may hold anything."""
    while token := _IN_TAG.search(text, start):
        if token[0] == ">":
            return token.end()
        start = expression_end(text, token.start()) if token[0] == "{" else token.end()
    return len(text)
