"""All that verdicts are drawn from: named samples, with one number for each run.

The runs of another reading replace some of them, and a test can make them up.
"""

from collections.abc import Callable, Mapping
from itertools import product
from typing import Any

import numpy as np
import xarray as xr

from evocon._types import Floats
from evocon.compendium.verdicts.evidence import Runs

#: What was measured, on which problem, and of which method.
Key = tuple[str, str, str]
Samples = Mapping[Key, Runs]


def results_of(
    name: str, data: xr.Dataset, measure: Callable[[xr.Dataset], Runs] = Runs.of
) -> dict[Key, Runs]:
    """A sample for each problem and method of a `compare` dataset; by default the runs' results."""
    return {
        (name, str(problem), str(method)): measure(data.sel({"problem": problem, "method": method}))
        for problem, method in product(data.problem.values, data.method.values)
    }


def measured(values: Any) -> Runs:
    """Numbers that are no values of an objective, such as counts or shares."""
    return Runs(np.atleast_1d(np.asarray(values, dtype=float)), optimum=0)


def number(samples: Samples, *key: str) -> float:
    """A measurement that was made once."""
    name, problem, method = key
    return float(samples[name, problem, method].values.item())


def problems_of(samples: Samples, name: str) -> list[str]:
    return list(dict.fromkeys(key[1] for key in samples if key[0] == name))


def by_method(samples: Samples, name: str, problem: str) -> dict[str, Floats]:
    return {key[2]: runs.values for key, runs in samples.items() if key[:2] == (name, problem)}
