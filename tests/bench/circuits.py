"""Questions about arithmetic circuits, in Tseitin's encoding. SIZE counts bits."""

import random
from collections.abc import Callable
from math import isqrt

from generate import Instance, parity

Word = list[int]


class Circuit:
    """Gates as literals. A word has its lowest bit first."""

    def __init__(self) -> None:
        self.count = 1
        self.zero = -1
        self.clauses = [[1]]

    def inputs(self, width: int) -> Word:
        self.count += width
        return list(range(self.count - width + 1, self.count + 1))

    def both(self, a: int, b: int) -> int:
        if self.zero in (a, b) or a == -b:
            return self.zero
        if -self.zero in (a, b) or a == b:
            return b if a == -self.zero else a
        [out] = self.inputs(1)
        self.clauses += [[-out, a], [-out, b], [out, -a, -b]]
        return out

    def either(self, a: int, b: int) -> int:
        return -self.both(-a, -b)

    def differ(self, a: int, b: int) -> int:
        if self.zero in (a, b):
            return b if a == self.zero else a
        [out] = self.inputs(1)
        self.clauses += parity(a, b, out)
        return out

    def ripple_sum(self, a: Word, b: Word) -> Word:
        total, carry = [], self.zero
        for x, y in zip(a, b):
            half = self.differ(x, y)
            total.append(self.differ(half, carry))
            carry = self.either(self.both(x, y), self.both(half, carry))
        return [*total, carry]

    def prefix_sum(self, a: Word, b: Word) -> Word:
        """Computes the carries over spans that double in length."""
        halves = [self.differ(x, y) for x, y in zip(a, b)]
        spans = [(self.both(x, y), self.either(x, y)) for x, y in zip(a, b)]
        for step in (1 << power for power in range((len(a) - 1).bit_length())):
            joined = zip(spans[step:], spans)
            spans[step:] = [(self.either(g, self.both(p, h)), self.both(p, q)) for (g, p), (h, q) in joined]
        carries = [self.zero, *(generates for generates, _ in spans)]
        return [*map(self.differ, halves, carries), carries[-1]]

    def product(self, a: Word, b: Word, add: Callable[[Word, Word], Word]) -> Word:
        low, high = [], [self.zero] * len(a)
        for y in b:
            bit, *high = add(high, [self.both(x, y) for x in a])
            low.append(bit)
        return low + high

    def miter(self, a: Word, b: Word) -> Instance:
        """Asks for a difference between two words that are always equal."""
        differences = list(map(self.differ, a, b))
        return Instance("false", [*self.clauses, differences])


def adder_miter(size: int, _: random.Random) -> Instance:
    c = Circuit()
    a, b = c.inputs(size), c.inputs(size)
    return c.miter(c.ripple_sum(a, b), c.prefix_sum(a, b))


def multiplier_miter(size: int, _: random.Random) -> Instance:
    """The same rows, summed by different adders."""
    c = Circuit()
    a, b = c.inputs(size), c.inputs(size)
    return c.miter(c.product(a, b, c.ripple_sum), c.product(a, b, c.prefix_sum))


def commuted_miter(size: int, _: random.Random) -> Instance:
    """a * b against b * a, which have next to no inner gates in common."""
    c = Circuit()
    a, b = c.inputs(size), c.inputs(size)
    return c.miter(c.product(a, b, c.ripple_sum), c.product(b, a, c.ripple_sum))


def random_prime(bits: int, rng: random.Random) -> int:
    while True:
        number = rng.randrange(1 << (bits - 1), 1 << bits)
        if all(number % divisor for divisor in range(2, isqrt(number) + 1)):
            return number


def factoring(size: int, rng: random.Random, is_prime: bool = False) -> Instance:
    """Two factors, both shorter than the number."""
    number = random_prime(size, rng) if is_prime else random_prime(size // 2, rng) * random_prime(size - size // 2, rng)
    c = Circuit()
    product = c.product(c.inputs(number.bit_length() - 1), c.inputs((size + 1) // 2), c.ripple_sum)
    units = [[bit if number >> place & 1 else -bit] for place, bit in enumerate(product)]
    return Instance("false" if is_prime else "true", c.clauses + units)


CIRCUITS = {
    "adder-miter": adder_miter,
    "multiplier-miter": multiplier_miter,
    "commuted-miter": commuted_miter,
    "factoring": factoring,
    "factoring-a-prime": lambda size, rng: factoring(size, rng, True),
}
