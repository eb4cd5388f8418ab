"""The steady-state real-coded EA of Michalewicz et al. (2000), section 4."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from evocon._checks import check_choice, check_count, check_number, check_shares
from evocon._jit import inplace, jitable
from evocon._search.search import Search
from evocon._types import Floats, Words
from evocon.algorithms.selection import slot_at
from evocon.algorithms.stream import below, new_stream, normal, uniform
from evocon.handlers.penalty import DynamicPenalty, StaticPenalty, penalise
from evocon.problems.compiled import Kernel, call_kernel, transposed
from evocon.problems.population import Population, measure

SELECTIONS = ("tournament", "proportional", "proportional-raw")
BOUNDARIES = ("wrap", "reflect", "clip")
_TOURNAMENT, _PROPORTIONAL = 0, 1
_WRAP, _REFLECT = 0, 1
_BATCH = 4096  # steps between returns to Python


class _Rules(NamedTuple):
    lower: Floats
    upper: Floats
    sigma: float
    mutation: float
    uniform_crossover: float
    selection: int
    boundary: int


@dataclass(frozen=True, kw_only=True)
class SteadyStateEA:
    """Each generation makes one offspring, which replaces the loser of a binary tournament.

    Parameters
    ----------
    population, generations
        By default only the budget and `patience` end a run.
    operator_shares
        The chances of Gaussian mutation, uniform crossover and heuristic crossover.
    sigma
        The mutation's deviation as a share of each variable's range; 1 / (2 sqrt(n)) by default.
    selection
        How parents are drawn: by binary "tournament"; "proportional" to the lead over the worst
        score; or "proportional-raw" to minus the score, which is the paper's fitness and suits
        only problems whose good scores are negative.
    boundary
        What becomes of a coordinate that leaves the box: "wrap", "reflect" or "clip".
    patience, tolerance
        Stop once the best score has gained less than `tolerance` in the last `patience`
        generations; None switches this off.
    """

    population: int = 100
    generations: int | None = None
    operator_shares: tuple[float, float, float] = (0.5, 0.15, 0.35)
    sigma: float | None = None
    selection: str = "tournament"
    boundary: str = "wrap"
    patience: int | None = 10_000
    tolerance: float = 1e-3

    def __post_init__(self) -> None:
        check_count("population", self.population, 2)
        for name in ("generations", "patience"):
            if getattr(self, name) is not None:
                check_count(name, getattr(self, name))
        check_shares("operator_shares", self.operator_shares, 3)
        if self.sigma is not None:
            check_number("sigma", self.sigma)
        check_choice("selection", self.selection, SELECTIONS)
        check_choice("boundary", self.boundary, BOUNDARIES)
        check_number("tolerance", self.tolerance, 1e-300)

    def __call__(self, search: Search) -> str:
        if self.generations is None and self.patience is None and search.remaining is None:
            raise ValueError("the run would never end; set generations, patience or max_evals")
        lower, upper, n = search.lower, search.upper, len(search.lower)
        sigma = 1 / (2 * math.sqrt(n)) if self.sigma is None else float(self.sigma)
        mutation, crossover, _ = map(float, self.operator_shares)
        choices = SELECTIONS.index(self.selection), BOUNDARIES.index(self.boundary)
        rules = _Rules(lower, upper, sigma, mutation, crossover, *choices)
        stream = new_stream(search.rng)
        x = search.first_points(self.population)
        population = search.evaluate(x).copy()
        limits = [limit for limit in (self.generations, search.remaining) if limit is not None]
        search.generations = last = min(limits, default=None)
        scores = search.score(population)

        advance = _advance_compiled if _compilable(search) else _advance
        gains = np.zeros(self.patience or 1)  # of the best score, in the latest generations
        gains[-1] = np.inf
        while search.generation != last:
            steps = _steps_left(gains, float(self.tolerance))
            if self.patience is None:
                steps = _BATCH
            elif steps == 0:
                return (
                    f"the best score gained under {self.tolerance} in {self.patience} generations"
                )
            steps = min(steps, _BATCH, _BATCH if last is None else last - search.generation)
            scores, latest = advance(search, x, population, scores, rules, steps, stream)
            gains = np.concatenate([gains, latest])[-len(gains) :]
        return f"all {last} generations are done"


@inplace
def _steps_left(gains: Floats, tolerance: float) -> int:
    """How many steps must pass before the gains that still count have left the window."""
    total = 0.0
    for i in range(len(gains) - 1, -1, -1):
        total += gains[i]
        if total >= tolerance:
            return i + 1
    return 0


def _advance(
    search: Search,
    x: Floats,
    population: Population,
    scores: Floats,
    rules: _Rules,
    steps: int,
    stream: Words,
) -> tuple[Floats, Floats]:
    """Make `steps` generations in place; return the scores, and each step's gain over the best."""
    gains, wheel = np.zeros(steps), np.empty(len(x))
    for step in range(steps):
        child = np.empty((x.shape[1], 1))
        if rules.selection != _TOURNAMENT:
            _fill_wheel(wheel, scores, rules.selection == _PROPORTIONAL)
        slot = _breed(x, scores, rules, wheel, stream, child)
        born = search.evaluate(child.T)
        search.advance(1)
        x[slot] = child[:, 0]
        population._put(np.array([slot]), born)
        if (moved := search.remap(x, population)) is not None:
            x[:] = moved
            population._put(np.arange(len(x)), search.evaluate(x))
        scores = search.score(population)
        rival = _rival(scores, slot)
        gains[step] = rival - scores[slot] if scores[slot] < rival else 0.0
    return scores, gains


def _compilable(search: Search) -> bool:
    """Whether nothing in a step needs Python: a built-in problem under a plain penalty."""
    plain = type(search._scorer) in (StaticPenalty, DynamicPenalty)
    return plain and search._unattended() == math.inf


def _advance_compiled(
    search: Search,
    x: Floats,
    population: Population,
    scores: Floats,
    rules: _Rules,
    steps: int,
    stream: Words,
) -> tuple[Floats, Floats]:
    """The same steps as `_advance`, without a return to Python after each."""
    handler, evaluator = search._scorer, search._evaluator
    assert isinstance(handler, StaticPenalty) and evaluator.kernel is not None
    weights = handler._weights(search.generation + 1 + np.arange(steps), search.generations)
    kernel, violation = evaluator.kernel, transposed(population.violation)
    # Each step evaluates a batch of one column.
    children, values = np.empty((steps, x.shape[1], 1)), np.empty((steps, len(violation), 1))
    f, gains = np.empty((steps, 1)), np.zeros(steps)
    state = x, population.f, violation, scores
    scratch = np.empty(len(x)), np.empty((len(violation), 1)), np.empty(1)
    born = children, f, values
    _steps(kernel, state, weights, float(handler.exponent), rules, scratch, stream, born, gains)
    g, h = values[:, : kernel.inequalities, 0], values[:, kernel.inequalities :, 0]
    evaluator.count(children[..., 0], f[:, 0], g, h)
    population.violation[:] = violation.T
    population.x[:] = x
    search.generation += steps
    return search.score(population), gains


@inplace
def _steps(
    kernel: Kernel,
    state: tuple[Floats, Floats, Floats, Floats],
    weights: Floats,
    exponent: float,
    rules: _Rules,
    scratch: tuple[Floats, Floats, Floats],
    stream: Words,
    born: tuple[Floats, Floats, Floats],
    gains: Floats,
) -> None:
    (x, f, violation, scores), (children, child_f, values) = state, born
    wheel, excess, score = scratch
    best, stale = np.inf, True
    for t in range(len(weights)):
        if stale and rules.selection != _TOURNAMENT:
            _fill_wheel(wheel, scores, rules.selection == _PROPORTIONAL)
        slot = _breed(x, scores, rules, wheel, stream, children[t])
        g, h = values[t][: kernel.inequalities], values[t][kernel.inequalities :]
        call_kernel(kernel.address, children[t], kernel.data, child_f[t], g, h)
        for j in range(len(excess)):
            excess[j, 0] = values[t, j, 0]
        measure(child_f[t], excess, kernel.inequalities, kernel.eq_tol, score)
        f[slot] = child_f[t, 0]
        for i in range(x.shape[1]):
            x[slot, i] = children[t, i, 0]
        for j in range(len(violation)):
            violation[j, slot] = excess[j, 0]
        if t == 0 or weights[t] != weights[t - 1]:
            penalise(f, violation, weights[t], exponent, scores)
            best, stale = _rival(scores, slot), True
        else:  # `best` stands, since a tournament's loser is never alone in the lead
            penalise(child_f[t], excess, weights[t], exponent, score)
            stale, scores[slot] = score[0] != scores[slot], score[0]
        if scores[slot] < best:
            gains[t], best = best - scores[slot], scores[slot]


@inplace
def _rival(scores: Floats, slot: int) -> float:
    """The best score of all others."""
    rival = np.inf
    for i in range(len(scores)):
        if (i != slot) & (scores[i] < rival):
            rival = scores[i]
    return rival


@inplace
def _breed(
    x: Floats, scores: Floats, rules: _Rules, wheel: Floats, stream: Words, child: Floats
) -> int:
    """Write an offspring into the column `child`; return the individual that it replaces."""
    if rules.selection == _TOURNAMENT:
        a, b = _tournament(scores, stream)[0], _tournament(scores, stream)[0]
    else:
        a, b = slot_at(wheel, uniform(stream)), slot_at(wheel, uniform(stream))
    operator, r = uniform(stream), 0.25 * uniform(stream)
    better, worse = (a, b) if scores[a] <= scores[b] else (b, a)
    for i in range(x.shape[1]):
        low, high = rules.lower[i], rules.upper[i]
        if operator < rules.mutation:
            value = x[a, i] + rules.sigma * (high - low) * normal(stream)
        elif operator < rules.mutation + rules.uniform_crossover:
            value = x[a if uniform(stream) < 0.5 else b, i]
        else:  # heuristic crossover
            value = r * (x[better, i] - x[worse, i]) + x[better, i]
        child[i, 0] = _inside(value, low, high, rules.boundary)
    return _tournament(scores, stream)[1]


@jitable
def _tournament(scores: Floats, stream: Words) -> tuple[int, int]:
    """The winner and the loser of two different individuals."""
    a, b = below(stream, len(scores)), below(stream, len(scores) - 1)
    b += b >= a
    return (a, b) if scores[a] <= scores[b] else (b, a)


@inplace
def _fill_wheel(wheel: Floats, scores: Floats, from_worst: bool) -> None:
    zero, total = _worst(scores) if from_worst else 0.0, 0.0
    for i in range(len(scores)):
        total += zero - scores[i] if scores[i] < zero else 0.0
        wheel[i] = total
    if not 0 < total < np.inf:  # all count as equal
        for i in range(len(scores)):
            wheel[i] = i + 1


@jitable
def _worst(scores: Floats) -> float:
    """Of the finite scores. Two maxima from both ends take half as long as one."""
    front = back = -np.inf
    for i in range((len(scores) + 1) // 2):
        a, b = scores[i], scores[np.uint64(len(scores) - 1 - i)]
        a, b = a if a < np.inf else -np.inf, b if b < np.inf else -np.inf
        front, back = a if a > front else front, b if b > back else back
    return max(front, back)


@jitable
def _inside(value: float, low: float, high: float, boundary: int) -> float:
    if low <= value <= high:
        return value
    span = high - low
    if boundary == _WRAP:
        value -= span * np.floor((value - low) / span)
    elif boundary == _REFLECT:
        value = high - abs((value - low) % (2 * span) - span)
    return min(max(value, low), high)
