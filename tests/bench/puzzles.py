"""Planning, colouring and Latin squares, with a variable for each fact."""

import random
from collections import defaultdict
from collections.abc import Hashable, Iterable
from itertools import combinations, count, permutations, product

from generate import Instance

UNKNOWN = "unknown"


def numbering() -> dict[Hashable, int]:
    """Gives each key the next variable."""
    return defaultdict(count(1).__next__)


def exactly_one(choices: Iterable[int]) -> list[list[int]]:
    lits = list(choices)
    return [lits, *([-a, -b] for a, b in combinations(lits, 2))]


def hanoi(size: int, _: random.Random) -> Instance:
    """SIZE discs, in the least number of moves."""
    var, discs, pegs, steps = numbering(), range(size), range(3), 2**size - 1
    clauses = [[var[0, disc, 0]] for disc in discs] + [[var[steps, disc, 2]] for disc in discs]
    for t, disc in product(range(steps + 1), discs):
        clauses += exactly_one(var[t, disc, peg] for peg in pegs)
    for t in range(steps):
        moves = {(disc, a, b): var[t, disc, a, b] for disc in discs for a, b in permutations(pegs, 2)}
        clauses += exactly_one(moves.values())
        for (disc, a, b), move in moves.items():
            clauses += [[-move, var[t, disc, a]], [-move, var[t + 1, disc, b]]]
            clauses += [[-move, -var[t, smaller, peg]] for smaller in range(disc) for peg in (a, b)]
        for disc, a in product(discs, pegs):
            clauses.append([-var[t, disc, a], var[t + 1, disc, a], *(moves[disc, a, b] for b in pegs if b != a)])
    return Instance("true", clauses)


def sliding_tiles(size: int, rng: random.Random) -> Instance:
    """A plan of SIZE moves for the shuffled 8-puzzle. Tile 0 is the gap."""
    var, cells = numbering(), range(9)
    beside = [[b for b in cells if abs(a // 3 - b // 3) + abs(a % 3 - b % 3) == 1] for a in cells]
    start = list(cells)
    for _ in range(200 + size):
        gap = start.index(0)
        other = rng.choice(beside[gap])
        start[gap], start[other] = start[other], 0
    clauses = [[var[0, cell, start[cell]]] for cell in cells] + [[var[size, cell, cell]] for cell in cells]
    for t, cell in product(range(size + 1), cells):
        clauses += exactly_one(var[t, cell, tile] for tile in cells)
    for t, cell in product(range(size), cells):
        gap, next_gap = var[t, cell, 0], var[t + 1, cell, 0]
        clauses.append([-gap, *(var[t + 1, other, 0] for other in beside[cell])])
        for tile in cells[1:]:
            clauses.append([-var[t, cell, tile], next_gap, var[t + 1, cell, tile]])
            clauses += [[-var[t, cell, tile], -next_gap, -var[t, to, 0], var[t + 1, to, tile]] for to in beside[cell]]
        clauses.append([-next_gap, *(var[t, other, 0] for other in beside[cell])])
    clauses += [c for t in range(size + 1) for c in exactly_one(var[t, cell, 0] for cell in cells)]
    return Instance(UNKNOWN, clauses)


def colouring(size: int, rng: random.Random, colours: int, degree: float) -> Instance:
    """A random graph of SIZE nodes, with about as many edges as the colours can bear."""
    var = numbering()
    clauses = [c for node in range(size) for c in exactly_one(var[node, colour] for colour in range(colours))]
    for a, b in rng.sample(list(combinations(range(size), 2)), round(size * degree / 2)):
        clauses += [[-var[a, colour], -var[b, colour]] for colour in range(colours)]
    return Instance(UNKNOWN, clauses)


def latin_square(size: int, rng: random.Random) -> Instance:
    """To complete a square of SIZE rows, with two cells in five emptied."""
    var, span = numbering(), range(size)
    given = {(row, column): (row + column) % size for row, column in product(span, span) if rng.random() > 0.4}
    taken = {("row", row, symbol) for (row, _), symbol in given.items()}
    taken |= {("column", column, symbol) for (_, column), symbol in given.items()}
    groups = defaultdict(list)
    for row, column, symbol in product(span, span, span):
        keys = ("row", row, symbol), ("column", column, symbol)
        if (row, column) not in given and taken.isdisjoint(keys):
            for key in (*keys, (row, column)):
                groups[key].append(var[row, column, symbol])
    return Instance("true", [c for group in groups.values() for c in exactly_one(group)])


PUZZLES = {
    "hanoi": hanoi,
    "sliding-tiles": sliding_tiles,
    "3-colouring": lambda size, rng: colouring(size, rng, 3, 4.6),
    "5-colouring": lambda size, rng: colouring(size, rng, 5, 13.2),
    "latin-square": latin_square,
}
