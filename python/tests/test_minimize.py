import math
import re
import shutil

import numpy as np
import pytest
import scipy.optimize
from functions import BOWL, BOX, Recorded, bowl

import lichen


def test_a_lambda_has_the_bits_of_solve(solve):
    expected = solve(*BOWL, "--algorithm", "cmaes", "--evaluations", "300", "--seed", "7")

    result = lichen.minimize(lambda x: bowl(x), BOX, algorithm="cmaes", evaluations=300, seed=7)

    assert (result.x.tolist(), result.fun, result.nfev) == (expected["x"], expected["best"], 300)
    assert (result.success, result.status, result.maxcv, result["fun"]) == (True, 0, 0, expected["best"])


def test_a_tuned_recipe_has_the_bits_of_solve_and_no_warning_of_its_own_values(solve, capfd):
    expected = solve(*BOWL, "--algorithm", "lichen-2", "--evaluations", "1000")
    capfd.readouterr()

    result = lichen.minimize(bowl, BOX, algorithm="lichen-2", evaluations=1000)

    assert (result.x.tolist(), capfd.readouterr().err) == (expected["x"], "")


def test_a_recipe_file_takes_settings_a_start_and_workers(solve, examples):
    shutil.copy(examples / "equations/own-de.yaml", "mine.yaml")
    expected = solve(
        *BOWL, "--algorithm", "mine.yaml", "--set", "own-de.F=0.7", "--population", "10", "--start", "2,1",
        "--evaluations", "200",
    )

    result = lichen.minimize(
        bowl, BOX, algorithm="mine.yaml", settings={"own-de.F": 0.7, "population": 10}, x0=[2, 1], evaluations=2e2,
        workers=2,
    )

    assert (result.x.tolist(), result.fun) == (expected["x"], expected["best"])


def test_equations_decide_the_trials():
    halving = {"define": {"halve": "each: challenge(i, x[i] / 2)"}, "set": {"loop": "halve", "population": 1}}

    result = lichen.minimize(lambda x: x @ x, BOX, algorithm=halving, x0=[4, -2], evaluations=4)

    assert (result.x.tolist(), result.nit) == ([0.5, -0.25], 3)


def test_the_default_algorithm_and_budget_solve_a_bowl():
    result = lichen.minimize(bowl, BOX)

    assert result.nfev == 20_000
    assert result.x == pytest.approx([1, 0], abs=1e-6)


def test_named_variables_have_the_bits_of_solve_and_the_cache_spares_repeats(solve):
    expected = solve(
        "--algorithm", "de", "--evaluations", "400", "--population", "10", "--start", "0.1,3,ash",
        "--variable", "rate=0.001,0.1,10", "--variable", "layers=1..8:1", "--variable", "wood=oak,ash",
        "--formula", "rate * layers + 2 * (wood == oak)", "--constraint", "layers >= 3",
    )
    fun = Recorded(lambda v: v["rate"] * v["layers"] + 2 * (v["wood"] == "oak"))

    result = lichen.minimize(
        fun, {"rate": "0.001,0.1,10", "layers": "1..8:1", "wood": "oak,ash"}, algorithm="de", evaluations=400,
        settings={"population": 10}, x0={"wood": "ash", "rate": 0.1, "layers": 3}, cache=True,
        constraints={"type": "ineq", "fun": lambda v: v["layers"] - 3},
    )

    assert repr(fun.points[0]) == "{'rate': 0.1, 'layers': 3, 'wood': 'ash'}"
    assert (result.x, result.fun, result.nfev) == ({"rate": 0.001, "layers": 3, "wood": "ash"}, expected["best"], 400)
    assert len(fun.points) == len({tuple(point.values()) for point in fun.points})


def test_a_log_scale_gives_each_power_of_ten_an_equal_share():
    fun = Recorded(lambda v: v["width"])

    lichen.minimize(fun, {"rate": "1e-4..1:log", "width": (2, 3)}, algorithm="random-search", evaluations=1000)

    assert np.mean([point["rate"] < 1e-2 for point in fun.points]) == pytest.approx(0.5, abs=0.06)
    assert 2 <= min(fun.values) < max(fun.values) <= 3


def test_it_is_a_method_of_scipy():
    fun = Recorded(lambda x: x[0] + x[1])

    result = scipy.optimize.minimize(
        lambda x, offset: (fun(x) + offset, np.ones(2)), [0.5, 0.25], args=10, jac=True, method=lichen.minimize,
        bounds=scipy.optimize.Bounds(-2, 2), constraints={"type": "ineq", "fun": lambda x: 2 - x @ x},
        options={"algorithm": "lshade", "evaluations": 4000},
    )

    assert fun.points[0].tolist() == [0.5, 0.25]
    assert result.fun == pytest.approx(8, abs=1e-6)


def test_the_objective_may_keep_and_change_its_point():
    def spoiling(x):
        value = bowl(x)
        x[:] = 99
        return np.array([value])

    kept = Recorded()
    spoilt, plain = (lichen.minimize(fun, BOX, algorithm="sos", evaluations=300) for fun in (spoiling, kept))

    assert spoilt.x.tolist() == plain.x.tolist()
    assert [bowl(point) for point in kept.points] == kept.values


def test_a_target_ends_the_run_at_the_first_value_that_reaches_it():
    fun = Recorded()

    result = lichen.minimize(fun, BOX, algorithm="cmaes", target=1e-3)

    assert min(fun.values[:-1]) > 1e-3 >= fun.values[-1]
    assert (result.fun, result.nfev, result.success) == (fun.values[-1], len(fun.values), True)


def test_a_callback_gets_the_best_point_and_stops_the_run_with_true():
    fun, seen = Recorded(), []

    result = lichen.minimize(fun, BOX, algorithm="de", callback=lambda xk: seen.append(xk) or len(seen) == 3)

    assert [bowl(x) for x in seen] == [min(fun.values[:count]) for count in (100, 200, 300)]
    assert (result.nfev, result.nit, result.success, result.status) == (300, 2, False, 1)


def test_no_other_answer_of_a_callback_stops_the_run():
    assert lichen.minimize(bowl, BOX, algorithm="de", evaluations=300, callback=len).nfev == 300


def test_a_callback_gets_a_result_and_stops_the_run_with_stop_iteration():
    fun, seen = Recorded(), []

    def callback(intermediate_result):
        seen.append((intermediate_result.nfev, intermediate_result.fun))
        raise StopIteration

    assert lichen.minimize(fun, BOX, algorithm="de", callback=callback).nfev == 100
    assert seen == [(100, min(fun.values))]


def test_a_run_of_only_nan_is_no_success():
    result = lichen.minimize(lambda x: math.nan, BOX, algorithm="de", evaluations=200)

    assert (result.success, result.status) == (False, 2)
    assert "NaN" in result.message


@pytest.mark.parametrize("wrong, complaint", [
    ({"bounds": [(0, None)]}, "two finite bounds, not (0, None)"),
    ({"bounds": scipy.optimize.Bounds([0], [np.inf])}, "two finite bounds"),
    ({"bounds": None}, "bounds must be"),
    ({"bounds": (0, 1)}, "bounds must be"),
    ({"bounds": [(1, 0)]}, "lower"),
    ({"bounds": {"area": [1, 2]}}, "area needs a tuple"),
    ({"bounds": {"wood": "oak,ash"}, "x0": {"wood": "elm"}}, "wood must be one of"),
    ({"bounds": {"wood": "oak,ash"}, "x0": [0]}, "x0 must be a dict"),
    ({"x0": [9, 9]}, "outside the box"),
    ({"x0": [1]}, "1 coordinates"),
    ({"algorithm": "lshad"}, "lshade"),
    ({"algorithm": "absent.yaml"}, "absent.yaml"),
    ({"settings": {"de.ff": 1}}, "no parameter 'ff'"),
    ({"evaluations": 10.5}, "evaluations must be a whole number"),
    ({"evaluations": 0}, "evaluations"),
    ({"seed": None}, "seed must be a whole number"),
    ({"workers": -1}, "workers"),
])
def test_wrong_input_is_refused_before_any_evaluation(wrong, complaint):
    fun = Recorded()

    with pytest.raises(ValueError, match=re.escape(complaint)):
        lichen.minimize(fun, **{"bounds": BOX, "algorithm": "de", **wrong})
    assert not fun.points


def test_an_option_that_would_be_ignored_is_refused():
    with pytest.raises(TypeError, match="no option 'tol'"):
        scipy.optimize.minimize(bowl, [0, 0], method=lichen.minimize, bounds=BOX, tol=1e-3)


@pytest.mark.parametrize("value", [None, "1", [1, 2], 1j])
def test_a_value_must_be_one_real_number(value):
    with pytest.raises(TypeError, match="one real number"):
        lichen.minimize(lambda x: value, BOX, algorithm="de")


def test_a_masked_value_is_no_value():
    result = lichen.minimize(lambda x: np.ma.sqrt(x).sum() + 1, [(-1, 4)], evaluations=200)
    assert result.fun >= 1 and result.x[0] >= 0


def test_infinity_is_no_success():
    result = lichen.minimize(lambda x: np.inf, [(-1, 4)], evaluations=20)
    assert "x" in result and not dict(result)["success"]
