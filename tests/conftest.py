import os
from pathlib import Path

import matplotlib
import numpy as np
import pytest
from evocon import Problem
from evocon.algorithms.gray import decode
from hypothesis import settings

matplotlib.use("Agg")
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")
os.environ["DVC_NO_ANALYTICS"] = "1"

ROOT = Path(__file__).parents[1]


@pytest.fixture
def rng():
    return np.random.default_rng(0)


def in_python(problem):
    """The same problem, hidden behind Python functions as a user's would be."""
    return Problem(
        lambda x: problem.evaluate(x)[0],
        problem.lower,
        problem.upper,
        inequalities=lambda x: problem.constraints(x)[0],
        equalities=lambda x: problem.constraints(x)[1],
        integrality=problem.integrality,
        eq_tol=problem.eq_tol,
    )


def decoded(code, genes):
    """The rows that these chromosomes stand for in a `GrayCode`."""
    points = np.empty(genes.shape[::-1])
    decode(genes, code.table, points)
    return points.T


def disc(**options):
    """The least x1 + x2 on the unit disc is -sqrt(2)."""
    return Problem(
        lambda x: x.sum(axis=1),
        [-2, -2],
        [2, 2],
        inequalities=lambda x: (x**2).sum(1) - 1,
        **options,
    )
