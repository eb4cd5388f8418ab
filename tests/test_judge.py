import pytest
from conftest import in_python
from evocon import Method, compare, minimize, problems
from evocon.algorithms import BinaryGA
from evocon.handlers import Decoder, judge

MOVING = Method(BinaryGA(), Decoder(moves=7, exponent=3, directional=True, recode=True))


@pytest.mark.parametrize("method", ["apm", "ga+feasibility", "de", "de+apm", "decoder", MOVING])
@pytest.mark.parametrize("name", ["G4", "G11", "G8"])  # G8 is NaN at a bound
def test_compiled_generations_give_the_run_that_python_gives(method, name, monkeypatch):
    monkeypatch.setattr(judge, "_LONGEST", 1500)
    problem, counts = problems.get(name), []
    judged = judge.Judge
    monkeypatch.setattr(judge, "Judge", lambda *fields: counts.append(1) or judged(*fields))
    options = {"runs": 1, "max_evals": 5001, "workers": 1, "progress": False, "x0": problem.lower}
    python = compare({name: in_python(problem)}, method, **options)
    assert not counts
    compiled = compare({name: problem}, method, **options)
    assert len(counts) > 2
    for variable in (
        "x",
        "trace_fun",
        "trace_maxcv",
        "nfev",
        "ncev",
        "final_fun",
        "final_feasible",
    ):
        assert compiled[variable].equals(python[variable])


def test_a_callback_still_sees_every_generation_and_a_failure_its_constraint():
    seen = []
    minimize(problems.get("G7"), method="de", max_evals=700, callback=lambda r: seen.append(r.nfev))
    assert seen == list(range(70, 701, 70))
    compiled, watched = (
        minimize(problems.get("G5"), method="de", max_evals=700, seed=0, callback=callback)
        for callback in (None, seen.append)
    )
    python = minimize(in_python(problems.get("G5")), method="de", max_evals=700, seed=0)
    assert "breaks h[" in python.message == compiled.message == watched.message
    assert (python.ncev, compiled.ncev, watched.ncev) == (0, 1, 1)
