"""Word's marks of tracked changes, and the splitting of runs that makes room for them."""

from collections.abc import Iterable
from copy import deepcopy

from lxml.etree import _Element as Element

from deed.documents.office.elements import AUTHOR, local_name, tag_like

XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


class Revisions:
    """Makes and splits elements, with ids that the file does not use yet."""

    def __init__(self, roots: Iterable[Element]) -> None:
        self._last_id = 0
        for root in roots:
            self.reserve_ids(root)

    def reserve_ids(self, root: Element) -> None:
        used = root.xpath("//@*[local-name()='id']", smart_strings=False)
        self._last_id = max(
            [self._last_id, *(int(each) for each in used if each.isdecimal() and len(each) < 10)]
        )

    def new_id(self) -> str:
        self._last_id += 1
        return str(self._last_id)

    def mark(self, kind: str, beside: Element, date: str) -> Element:
        """A new "ins", "del" or "comment" element for the part that `beside` is in."""
        values = {"id": self.new_id(), "author": AUTHOR, "date": date}
        return beside.makeelement(
            tag_like(beside, kind), {tag_like(beside, key): values[key] for key in values}
        )

    def empty_like(self, element: Element) -> Element:
        """A run with the same formatting, or a revision by the same author."""
        twin = element.makeelement(element.tag, element.attrib)
        twin.extend(deepcopy(properties) for properties in element.iterchildren("{*}rPr"))
        for revision in twin.iter("{*}ins", "{*}del", "{*}moveTo", "{*}rPrChange"):
            revision.set(tag_like(twin, "id"), self.new_id())
        return twin

    def own_run(self, leaf: Element) -> Element:
        """The leaf's run, cut so that it holds nothing else."""
        return self._isolate(leaf) if local_name(leaf.getparent()) == "r" else leaf

    def outside_revisions(self, run: Element) -> Element:
        """The run, or the piece of an earlier insertion that holds just it. Insertions do not nest."""
        return self._isolate(run) if local_name(run.getparent()) in ("ins", "moveTo") else run

    def _isolate(self, child: Element) -> Element:
        if (following := child.getnext()) is not None:
            self._split_before(following)
        self._split_before(child)
        return child.getparent()

    def _split_before(self, child: Element) -> None:
        """Cut the child's parent in two, so that the child begins the second half."""
        parent, previous = child.getparent(), child.getprevious()
        if previous is not None and local_name(previous) != "rPr":
            second = self.empty_like(parent)
            parent.addnext(second)
            second.extend([child, *child.itersiblings()])
