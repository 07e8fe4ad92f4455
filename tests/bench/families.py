#!/usr/bin/env python3
"""Writes a benchmark instance: a family of generate.py, circuits.py or puzzles.py, or one of those below.

usage: families.py FAMILY SIZE [SEED] > FILE      The first line states the answer, if it is known.
An encoding names its inputs if FAMILY ends in -with-inputs.
"""

import random
import sys
from itertools import combinations, count

sys.dont_write_bytecode = True
from circuits import CIRCUITS  # noqa: E402
from generate import FAMILIES, Instance, parity, render  # noqa: E402
from puzzles import PUZZLES, UNKNOWN  # noqa: E402

MEMBER = "member of SLUR"


def random_3cnf(size: int, rng: random.Random) -> Instance:
    """SIZE variables, at the threshold of 4.26 clauses for each."""
    clauses = [[v * rng.choice((1, -1)) for v in rng.sample(range(1, size + 1), 3)] for _ in range(round(4.26 * size))]
    return Instance(UNKNOWN, clauses)


def pigeonhole(size: int, _: random.Random) -> Instance:
    """SIZE holes, and one pigeon more."""
    seats = [[pigeon * size + hole + 1 for hole in range(size)] for pigeon in range(size + 1)]
    return Instance("false", seats + [[-a, -b] for hole in zip(*seats) for a, b in combinations(hole, 2)])


def small_mixed(size: int, rng: random.Random) -> Instance:
    """SIZE variables: a contradiction behind a guard of random length, among random clauses."""
    x, y, *rest = range(1, size + 1)
    guard = rest[: rng.randint(0, len(rest))]
    others = [[v * rng.choice((1, -1)) for v in rng.sample(range(1, size + 1), rng.randint(2, 5))] for _ in range(rng.randint(0, 4 * size))]
    return Instance(UNKNOWN, [[*guard, a, b] for a in (x, -x) for b in (y, -y)] + others + [[x, y, *rest]])


# Shapes that are hard on linear-time claims. SIZE counts literals or clauses.


def long_chain(size: int, _: random.Random) -> Instance:
    return Instance("false", [[1], *([-v, v + 1] for v in range(1, size - 1)), [1 - size]])


def long_clauses(size: int, rng: random.Random) -> Instance:
    """Ten renamable Horn clauses, each with half of the variables."""
    variables = range(1, size // 5 + 1)
    sign = {v: rng.choice((1, -1)) for v in variables}
    rows = (rng.sample(variables, size // 10) for _ in range(10))
    return Instance("true", [[head * sign[head], *(-v * sign[v] for v in body)] for head, *body in rows])


def many_universals(size: int, _: random.Random) -> Instance:
    """SIZE universals, each copied by the existential after it."""
    prefix = [("ae"[v % 2 == 0], v) for v in range(1, 2 * size + 1)]
    return Instance("true", [c for v in range(1, 2 * size, 2) for c in ([-v, v + 1], [v, -v - 1])], prefix)


def shrinking_cycle(size: int, rng: random.Random) -> Instance:
    """A ring of existentials. Each of 200 entrances needs all universals but one, so each set can shrink often."""
    universals = list(range(1, 201))
    ring = list(range(201, 201 + size))
    clauses = [[b, -a] for a, b in zip(ring, ring[1:] + ring[:1])]
    clauses += [[rng.choice(ring), *(-u for u in universals if u != spared)] for spared in universals]
    return Instance("true", clauses, [("a", u) for u in universals] + [("e", x) for x in ring])


# Encodings that people use. SIZE counts inputs or bits.


def exactly_one_ladder(size: int, _: random.Random) -> Instance:
    """The sequential at-most-one encoding, with the clause that asks for at least one."""
    clauses = [list(range(1, size + 1))]
    for x in range(1, size):
        clauses += [[-x, size + x], [-(size + x), -(x + 1)]] + ([[-(size + x), size + x + 1]] if x + 1 < size else [])
    return Instance(UNKNOWN, clauses)


def at_most_one(size: int, _: random.Random) -> Instance:
    return Instance(MEMBER, [[-a, -b] for a, b in combinations(range(1, size + 1), 2)])


def sequential_counter(size: int, _: random.Random, both_ways: bool = False) -> Instance:
    """At most three inputs are true. Register j says that more than j have been seen."""
    fresh = count(size + 1)
    clauses: list[list[int]] = []
    seen: list[int] = []
    for x in range(1, size + 1):
        now = [next(fresh) for _ in range(min(x, 3))]
        for j, register in enumerate(now):
            stays, carries = seen[j : j + 1], seen[j - 1 : j] if j else []
            clauses += [[-s, register] for s in stays] + [[-x, *(-c for c in carries), register]]
            if both_ways:
                clauses += [[-register, *stays, x]] + [[-register, *stays, c] for c in carries]
        clauses += [[-x, -full] for full in seen[2:]]
        seen = now
    return Instance(UNKNOWN if both_ways else MEMBER, clauses)


def totalizer(size: int, _: random.Random, both_ways: bool = False) -> Instance:
    """Unary sums, added pairwise up a tree."""
    fresh = count(size + 1)
    clauses: list[list[int]] = []
    sums = [[x] for x in range(1, size + 1)]
    while len(sums) > 1:
        a, b, *sums = sums
        total = [next(fresh) for _ in a + b]
        for i in range(len(a) + 1):
            for j in range(len(b) + 1):
                if i + j > 0:
                    clauses.append([*(-x for x in a[:i][-1:] + b[:j][-1:]), total[i + j - 1]])
                if both_ways and i + j < len(total):
                    clauses.append([*a[i : i + 1], *b[j : j + 1], -total[i + j]])
        sums.append(total)
    return Instance(UNKNOWN if both_ways else MEMBER, clauses)


def ripple_adder(size: int, _: random.Random, complete: bool = False) -> Instance:
    """Full adders in a row: the usual 14 clauses each, or 6 more that make each propagation complete."""
    clauses: list[list[int]] = []
    for bit in range(size):
        carry_in, a, b, total, carry_out = range(4 * bit + 1, 4 * bit + 6)
        clauses += parity(a, b, carry_in, total)
        for s in (1, -1):
            clauses += [[-s * x, -s * y, s * carry_out] for x, y in combinations((a, b, carry_in), 2)]
            clauses += [[-s * total, -s * carry_out, s * x] for x in (a, b, carry_in) if complete]
    return Instance(MEMBER if complete else UNKNOWN, clauses)


FAMILIES |= {
    **CIRCUITS,
    **PUZZLES,
    "random-3cnf": random_3cnf,
    "pigeonhole": pigeonhole,
    "small-mixed": small_mixed,
    "long-chain": long_chain,
    "long-clauses": long_clauses,
    "many-universals": many_universals,
    "shrinking-cycle": shrinking_cycle,
    "at-most-one": at_most_one,
    "exactly-one-ladder": exactly_one_ladder,
    "sequential-counter": sequential_counter,
    "sequential-counter-both-ways": lambda size, rng: sequential_counter(size, rng, True),
    "totalizer": totalizer,
    "totalizer-both-ways": lambda size, rng: totalizer(size, rng, True),
    "ripple-adder": ripple_adder,
    "ripple-adder-complete": lambda size, rng: ripple_adder(size, rng, True),
}


def with_inputs(family: str, size: int, rng: random.Random) -> str:
    """An encoding that names its inputs: an adder's bits but for the inner carries, or else the first SIZE variables."""
    instance = FAMILIES[family](size, rng)
    is_adder = family.startswith("ripple-adder")
    inputs = [v for v in range(1, 4 * size + 2) if v % 4 != 1 or v in (1, 4 * size + 1)] if is_adder else range(1, size + 1)
    # As a quantifier block, they are renamed with the clauses.
    instance.prefix = [("e", v) for v in inputs]
    return render(instance, rng).replace("\ne ", "\nc p show ", 1)


if __name__ == "__main__":
    name = sys.argv[1].removesuffix("-with-inputs") if len(sys.argv) > 2 else ""
    if name not in FAMILIES:
        sys.exit(f"{__doc__}families: {', '.join(FAMILIES)}")
    size, seeded = int(sys.argv[2]), random.Random(int(sys.argv[3]) if len(sys.argv) > 3 else 1)
    text = render(FAMILIES[name](size, seeded), seeded) if name == sys.argv[1] else with_inputs(name, size, seeded)
    sys.stdout.write(text)
