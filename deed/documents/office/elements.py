"""Small questions about XML elements, whatever their namespaces."""

from collections.abc import Container, Iterable

from lxml.etree import _Element as Element

AUTHOR = "deed"


def local_name(element: Element | None) -> str:
    return element.tag.rpartition("}")[2] if element is not None and isinstance(element.tag, str) else ""


def attribute(element: Element | None, name: str) -> str | None:
    items = () if element is None else element.items()
    return next((value for key, value in items if key.rpartition("}")[2] == name), None)


def tag_like(element: Element, name: str) -> str:
    """A name in the element's namespace, which differs between strict and transitional Word files."""
    return f"{element.tag.rpartition('}')[0]}}}{name}"


def first_named(elements: Iterable[Element], names: Container[str]) -> Element | None:
    return next((element for element in elements if local_name(element) in names), None)


def put(elements: list[Element], beside: Element, after: bool) -> None:
    for element in reversed(elements) if after else elements:
        (beside.addnext if after else beside.addprevious)(element)
