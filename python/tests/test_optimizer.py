import contextlib
import itertools
import time
from pathlib import Path

import pytest
from functions import BOX, Recorded, bowl
from scipy.optimize import differential_evolution

import lichen


def enter(minimize, fun=bowl, beside=(), **keys):
    keys = {"problems": lichen.Problem("bowl", fun, BOX, optimum=0), "evaluations": 10, "runs": 1, **keys}
    return lichen.run_study(algorithms=[lichen.Optimizer("mine", minimize), *beside], **keys)


def test_scipys_de_is_cut_at_the_budget_and_ranked_beside_the_others():
    seeds = []

    def scipy_de(f, bounds, seed):
        seeds.append(seed)
        differential_evolution(f, bounds, seed=seed, polish=False)

    findings = enter(scipy_de, beside=["random-search"], evaluations=500, runs=5, population=20, out="folder")

    expected = []
    for seed in seeds:
        alone = Recorded()
        differential_evolution(alone, BOX, seed=seed, polish=False, maxiter=20)
        expected.append(min(alone.values[:500]))
    mine = findings.runs[findings.runs.algorithm == "mine"]
    assert (mine.best.tolist(), set(mine.evaluations), len(set(seeds))) == (expected, {500}, 5)
    assert findings.ranks.algorithm.tolist() == ["mine", "random-search"]
    assert "mine is an external optimiser" in findings.warnings[0]
    assert "call the external optimiser mine" in Path("folder/paper.tex").read_text()


def test_only_its_own_points_are_evaluated_and_it_is_restarted_with_seeds_that_replay():
    fun, seeds = Recorded(), []

    def brief(f, bounds, seed):
        seeds.append(seed)
        assert bounds == BOX
        assert [f([2, 0]), f([3, 0]), f((9, -9))] == [1, 4, bowl([5, -5])]
        return [1, 0]

    for _ in range(2):
        findings = enter(brief, fun, evaluations=7)

    assert [point.tolist() for point in fun.points[:7]] == [[2, 0], [3, 0], [5, -5]] * 2 + [[2, 0]]
    assert findings.runs.best.tolist() == [1]
    assert seeds[:3] == seeds[3:] and len(set(seeds)) == 3


def test_it_gains_nothing_by_swallowing_the_end_of_the_budget():
    fun = Recorded()

    def greedy(f, bounds, seed):
        for step in range(20):
            with contextlib.suppress(BaseException):
                f([1, 1 - step / 16])
        raise RuntimeError("no values")

    assert enter(greedy, fun, evaluations=9).runs.best.tolist() == [0.75]
    assert len(fun.points) == 9


def test_a_target_stops_one_that_catches_every_exception():
    def careful(f, bounds, seed):
        for step in itertools.count():
            with contextlib.suppress(Exception):
                f([5 - step, 0])

    assert enter(careful, target_error=1).runs[["best", "evaluations"]].values.tolist() == [[1, 4]]


def test_a_failure_of_the_objective_is_not_lost_if_it_is_swallowed():
    def deaf(f, bounds, seed):
        with contextlib.suppress(BaseException):
            f([0, 0])

    with pytest.raises(ZeroDivisionError):
        enter(deaf, lambda x: 1 / 0)


def test_its_exception_is_raised_once_the_other_runs_are_stored_and_reported(capfd):
    def broken(f, bounds, seed):
        f([0, 0])
        raise KeyError("step")

    with pytest.raises(KeyError, match="step"):
        enter(broken, beside=["de"], evaluations=200, out="folder")

    assert "\nde,bowl," in Path("folder/runs.csv").read_text()
    assert "the optimiser failed: KeyError: 'step'" in capfd.readouterr().err


def test_changed_code_runs_again_while_the_other_runs_are_reused():
    timings = []
    for height in (2, 3):
        findings = enter(
            lambda f, bounds, seed: f([height, 0]), beside=["de"], problems="sphere", dimensions=2, evaluations=200,
            out="folder",
        )
        assert findings.runs.best[0] == height**2
        timings.append(Path("folder/timings.csv").read_text().splitlines()[-1])

    assert timings[0] == timings[1] and timings[0].startswith("de,")


def test_it_minimises_the_negative_of_what_is_to_be_maximised():
    seen = set()
    problem = {"formula": "x1", "dimension": 1, "lower": 0, "upper": 4, "maximize": True}

    findings = enter(lambda f, bounds, seed: seen.update([f([1]), f([3])]), problems=problem)

    assert (seen, findings.runs.best.tolist()) == ({-1, -3}, [3])


@pytest.mark.parametrize("minimize, keys, complaint", [
    (lambda f, bounds, seed: None, {}, "without calling"),
    (lambda f, bounds, seed: f([1, 2, 3]), {}, r"shape \(2,\), not \(3,\)"),
    (print, {"problems": "welded-beam"}, "gets no constraints"),
    (print, {"beside": [{"name": "other", "base": "mine", "set": {"boundary": "wrap"}}]}, "has no parts"),
    (print, {"beside": [lichen.Optimizer("de", print)]}, "'de' is the name of a built-in"),
    (print, {"beside": [lichen.Optimizer("mine", print)]}, "mine"),
])
def test_what_would_give_a_wrong_comparison_is_refused(minimize, keys, complaint):
    with pytest.raises((RuntimeError, ValueError), match=complaint):
        enter(minimize, **keys)


def test_a_point_with_nan_fails_the_run():
    diverged = lichen.Optimizer("diverged", lambda f, bounds, seed: f([float("nan")] * 2))
    with pytest.raises(ValueError, match="a point of numbers"):
        lichen.run_study(algorithms=[diverged], problems=["sphere"], dimensions=2, evaluations=10, runs=1)


def test_ones_own_problem_is_not_shifted_out_of_its_bounds():
    own = lichen.Problem("own", sum, [(0, 5)] * 2, optimum=0)
    findings = lichen.run_study(algorithms=["sqp"], problems=[own], shifts=[0, 0.3], evaluations=20, runs=2)
    assert set(findings.runs["shift"]) == {0}


def test_without_a_folder_the_exception_holds_the_findings():
    with pytest.raises(ZeroDivisionError) as caught:
        enter(lambda f, bounds, seed: 1 / 0, beside=["de"], evaluations=200)

    runs = caught.value.lichen_findings.runs
    assert runs.algorithm.tolist() == ["mine", "de"] and runs.best.isna().tolist() == [True, False]


def test_with_workers_it_sees_only_the_studys_function(capfd):
    seen = []

    enter(lambda f, bounds, seed: seen.append(f([1, 2])), lambda x: 1000.0, workers=2)

    assert seen == [1000] * 10
    assert "uses only one worker" in capfd.readouterr().err


def test_its_name_may_be_that_of_a_paper():
    names = ["My DE", "my_de", "my-de"]
    entrants = [lichen.Optimizer(name, lambda f, bounds, seed, x=x: f([x, 0])) for x, name in enumerate(names)]

    runs = lichen.run_study(algorithms=entrants, problems="sphere", dimensions=2, evaluations=3, runs=1).runs

    assert runs[["algorithm", "best"]].values.tolist() == [["My DE", 0], ["my_de", 1], ["my-de", 4]]


def test_no_journal_is_kept_that_could_not_be_used(capfd):
    journals = []

    def slow(x):
        time.sleep(0.005)
        journals.extend(Path("folder").glob("journals/*"))
        return bowl(x)

    for _ in range(2):
        lichen.run_study(
            algorithms="de", problems=lichen.Problem("slow", slow, BOX), evaluations=60, runs=1, out="folder"
        )

    assert not journals
    assert "the problem may have changed" in capfd.readouterr().err
