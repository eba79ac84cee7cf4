"""MaxMatch (Dahlmeier and Ng 2012): credit the reading of a system's output that best fits an annotator."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from deed.errors import DeedError
from deed.evaluation.m2.blocks import TokenEdit, first_correction, wordings
from deed.evaluation.m2.tokens import Tokens, split_tokens
from deed.evaluation.scoring.outputs import Output, Proposal, apply_proposals, origin, touching
from deed.evaluation.scoring.results import Counts, Outcome, Result, count

BETA = 0.5
MAX_UNCHANGED_WORDS = 2
MAX_TOKENS = 1000
# A rewrite that shares little with its source has a lattice whose fused arcs grow with the fourth power.
MAX_LATTICE_NODES = 3000

Node = tuple[int, int]
Arcs = dict[Node, dict[Node, int]]


def score_maxmatch(outputs: Iterable[Output]) -> Iterator[Result]:
    """Judge each sentence against the annotator who gives the best F over all the sentences so far."""
    running = Counts()
    for essay, proposals, *_ in outputs:
        if essay.token_edits is None:
            raise DeedError(
                f"{essay.id}: MaxMatch needs a corpus in M2 format; use --metric edits for this one"
            )
        tokens = split_tokens(essay.text, tokenized=True)
        source = tokens.words
        target = apply_proposals(source, proposals, 0, len(source))
        arcs = _fused_arcs(source, target, essay.id) if source != target else None
        # The CoNLL scorer drops an edit that runs past the sentence's end.
        annotators = (
            [edit for edit in gold if edit.end <= len(source)] for gold in essay.token_edits.values()
        )
        candidates = [
            _judge(_best_edits(arcs, source, target, gold) if arcs else [], gold, tokens, proposals)
            for gold in annotators
        ]
        best = max(candidates, key=lambda outcomes: _merit(running.plus(count(outcomes))))
        running = running.plus(count(best))
        yield Result(essay, best)


def _judge(
    edits: list[TokenEdit], gold: list[TokenEdit], tokens: Tokens, proposals: list[Proposal]
) -> list[Outcome]:
    """Match edits to gold edits in order, as the original scorer does."""
    outcomes, missed, next_gold = [], list(gold), 0
    for edit in edits:
        span = tokens.span(edit.start, edit.end)
        made_by = origin(touching(proposals, edit.start, edit.end))
        if (match := _first_match(edit, gold, next_gold)) is None:
            outcomes.append(Outcome("fp", *span, edit.correction, "", *made_by))
        else:
            outcomes.append(Outcome("tp", *span, edit.correction, gold[match].type, *made_by))
            missed.remove(gold[match])
            next_gold = match + 1
    return outcomes + [
        Outcome("fn", *tokens.span(e.start, e.end), first_correction(e), e.type) for e in missed
    ]


def _merit(counts: Counts) -> tuple[float, int, float]:
    size = counts.tp + counts.fp + BETA**2 * (counts.tp + counts.fn)
    return (1 + BETA**2) * counts.tp / size if size else 1.0, counts.tp, -size


def _first_match(edit: TokenEdit, gold: list[TokenEdit], first: int) -> int | None:
    """The index of the gold edit that `edit` makes, from `first` on."""
    for index in range(first, len(gold)):
        if edit[:2] == gold[index][:2] and edit.correction in wordings(gold[index]):
            return index
    return None


def _cheapest_steps(source: list[str], target: list[str], replacement_cost: int) -> set[tuple[Node, Node]]:
    """Every step that lies on some cheapest alignment."""
    costs = [list(range(len(target) + 1))]
    for i, word in enumerate(source, 1):
        above, row = costs[-1], [i]
        for j, other in enumerate(target):
            row.append(
                min(above[j] + (replacement_cost if word != other else 0), above[j + 1] + 1, row[j] + 1)
            )
        costs.append(row)
    steps, seen, waiting = set(), set(), [(len(source), len(target))]
    while waiting:
        i, j = node = waiting.pop()
        diagonal = replacement_cost if i and j and source[i - 1] != target[j - 1] else 0
        for previous, cost in (((i - 1, j - 1), diagonal), ((i - 1, j), 1), ((i, j - 1), 1)):
            if min(previous) >= 0 and costs[previous[0]][previous[1]] + cost == costs[i][j]:
                steps.add((previous, node))
                if previous not in seen:
                    seen.add(previous)
                    waiting.append(previous)
    return steps


def _fused_arcs(source: list[str], target: list[str], name: str) -> Arcs:
    """From each node, the nodes that one edit or one unchanged word reaches, with the steps that it takes."""
    if max(len(source), len(target)) > MAX_TOKENS:
        raise DeedError(f"{name}: MaxMatch takes sentences of at most {MAX_TOKENS} tokens")
    following: dict[Node, list[tuple[Node, bool]]] = defaultdict(list)
    for (i, j), node in sorted(_cheapest_steps(source, target, 1) | _cheapest_steps(source, target, 2)):
        following[i, j].append((node, node == (i + 1, j + 1) and source[i] == target[j]))
    if len(following) > MAX_LATTICE_NODES:
        raise DeedError(
            f"{name}: the output shares too little with this long sentence for MaxMatch to align it"
        )
    arcs: Arcs = {}
    for start in sorted(following):
        # Breadth first, so a node keeps its shortest way from the start.
        reached, frontier, length = {}, {start: 0}, 0
        while frontier:
            length += 1
            ahead: dict[Node, int] = {}
            for node, unchanged in sorted(frontier.items()):
                for step, same in following.get(node, ()):
                    if step not in reached and unchanged + same <= MAX_UNCHANGED_WORDS:
                        reached[step], ahead[step] = length, unchanged + same
            frontier = ahead
        arcs[start] = reached
    return arcs


def _best_edits(arcs: Arcs, source: list[str], target: list[str], gold: list[TokenEdit]) -> list[TokenEdit]:
    """The path with the most gold edits, then the fewest other steps, then the fewest other edits."""
    gold_at = defaultdict(list)
    for wanted in gold:
        gold_at[wanted[:2]].append(wanted)
    # A state is a node and how many of that gap's gold insertions are used up, so that none counts twice.
    best: dict[Node, dict[int, tuple[tuple[int, int, int], tuple[TokenEdit, ...]]]] = defaultdict(dict)
    best[0, 0][0] = (0, 0, 0), ()
    for start, ends in arcs.items():
        for (used, ((missing, steps, others), edits)), (end, length) in (
            (state, arc) for state in best[start].items() for arc in ends.items()
        ):
            wording = target[start[1] : end[1]]
            edit = TokenEdit(start[0], end[0], " ".join(wording))
            first = used if edit.start == edit.end else 0
            match = _first_match(edit, gold_at.get(edit[:2], []), first)
            if source[edit.start : edit.end] == wording:
                option = (missing, steps + length, others), edits
            elif match is None:
                option = (missing, steps + length, others + 1), (*edits, edit)
            else:
                option, first = ((missing - 1, steps, others), (*edits, edit)), match + 1
            state = first if edit.start == edit.end else 0
            if state not in best[end] or option[0] < best[end][state][0]:
                best[end][state] = option
    return list(min(best[len(source), len(target)].values())[1])
