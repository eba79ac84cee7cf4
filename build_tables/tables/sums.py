"""The SQL that gathers a table's partial sums from all sources."""

from collections.abc import Sequence

from build_tables.counts.mapping.sources import Source
from build_tables.counts.mapping.workspace import Workspace
from build_tables.counts.merging import Database, load_names, quoted, sums_of, tab_separated, unpacked
from build_tables.counts.new_heads import with_new_heads
from build_tables.counts.ngrams import ID_BITS, Kind
from build_tables.tables.kinds import KeyKind

_WITH_NEW_HEADS = {
    Kind.PHRASE_NPV,
    Kind.BACKOFF_NPV,
    Kind.HEAD_WORD,
    Kind.HEAD_LEMMA,
    Kind.HEAD_AND_VERB,
    Kind.AFTER,
}
_LAST_TWO_IDS = (1 << 2 * ID_BITS) - 1


class Sums:
    """Loads the table of names, with the heads that the lexicon lacks. `new_heads` is their number."""

    def __init__(
        self, connection: Database, sources: Sequence[Source], names: list[str], work: Workspace
    ) -> None:
        self._sources, self._first_new_id = sources, len(names)
        files = [item for source in sources for item in source.new_heads.items()]
        names = with_new_heads(names, (head for _, heads in files for head in heads))
        self.new_heads = len(names) - self._first_new_id
        load_names(connection, names, work)
        if files:
            path, columns = work.scratch / "heads", {"file": "BIGINT", "own_id": "BIGINT", "name": "VARCHAR"}
            with path.open("w", encoding="utf-8", newline="\n") as rows:
                for file, (_, heads) in enumerate(files, 1):
                    rows.writelines(f"{file}\t{number}\t{text}\n" for text, number, _ in heads)
            connection.execute(f"""
                CREATE TABLE new_ids AS
                SELECT [{", ".join(quoted(file) for file, _ in files)}][file] AS filename, own_id, id
                FROM {tab_separated([path], columns)} JOIN names USING (name)
            """)

    def of(self, kinds: Sequence[KeyKind]) -> str:
        """A query for these kinds' rows, from the sources that have the orders for them. It can be empty."""
        queries = []
        for source in self._sources:
            if usable := {kind.kind for kind in kinds if kind.orders <= source.orders}:
                query = self._of_source(source, usable)
                is_derived = source.derives_bigrams and Kind.HEAD_WORD in usable
                queries.append(_with_the_fuller_side(query) if is_derived else query)
        return " UNION ALL ".join(queries)

    def _of_source(self, source: Source, kinds: set[Kind]) -> str:
        kind, head, _ = unpacked("key")
        wanted = f"{kind} IN ({', '.join(str(each.value) for each in sorted(kinds))})"
        known = f"{sums_of(source)} WHERE {wanted} AND {head} < {self._first_new_id}"
        if not source.new_heads or kinds.isdisjoint(_WITH_NEW_HEADS):
            return known
        return f"""
            {known} UNION ALL
            SELECT
                key + (id - own_id) * {1 << ID_BITS},
                member + if({kind} = {Kind.PHRASE_NPV.value}, (id - own_id) * {1 << 2 * ID_BITS}, 0),
                count
            FROM ({sums_of(source, with_file=True)}) sums
            JOIN new_ids ON new_ids.filename = sums.filename AND own_id = {head}
            WHERE {wanted} AND {head} >= {self._first_new_id}
        """


def _with_the_fuller_side(query: str) -> str:
    """A bigram is summed from the trigrams that open with it, and from those that end with it.

    Both sums miss what the dump left out, so the larger is nearer the truth.
    """
    sides = (f"coalesce(sum(count) FILTER (member {test} {_LAST_TWO_IDS}), 0)" for test in ("<=", ">"))
    return f"""
        SELECT key, member & {_LAST_TWO_IDS} AS member, greatest({", ".join(sides)}) AS count
        FROM ({query}) GROUP BY 1, 2
    """
