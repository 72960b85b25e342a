import math

import numpy as np
import pytest
from functions import BOWL, BOX, Recorded, bowl
from scipy.optimize import Bounds, LinearConstraint, NonlinearConstraint

import lichen


def test_each_of_scipys_spellings_has_the_bits_of_solve(solve):
    expected = solve(
        *BOWL, "--algorithm", "cmaes", "--evaluations", "600",
        "--constraint", "x1 >= 2", "--constraint", "x1 <= 4", "--constraint", "x1 - x2 == 1",
    )
    spellings = [
        [
            {"type": "ineq", "fun": lambda x, low, high: [x[0] - low, high - x[0]], "args": (2, 4)},
            {"type": "eq", "fun": lambda x: x[0] - x[1] - 1},
        ],
        NonlinearConstraint(lambda x: [x[0], x[0] - x[1]], [2, 1], [4, 1]),
        LinearConstraint([[1, 0], [1, -1]], [2, 1], [4, 1]),
        [Bounds([2, -np.inf], [4, np.inf]), LinearConstraint([[1, -1]], 1, 1)],
    ]

    for constraints in spellings:
        result = lichen.minimize(bowl, BOX, algorithm="cmaes", evaluations=600, constraints=constraints)
        assert (result.x.tolist(), result.fun) == (expected["x"], expected["best"])


def test_each_function_is_called_once_for_a_point():
    fun, both = Recorded(), Recorded(lambda x: x)

    lichen.minimize(fun, BOX, algorithm="de", evaluations=250, constraints=NonlinearConstraint(both, [-1, 0], [1, 0]))

    assert len(both.points) == 250
    assert np.array_equal(both.points, fun.points)


def test_an_equality_is_met_within_the_tolerance_and_an_inequality_is_not():
    def with_constant(kind):
        constraint = {"type": kind, "fun": lambda x: -5e-5}
        return lichen.minimize(bowl, BOX, algorithm="de", evaluations=200, constraints=constraint)

    assert [(r.status, r.maxcv) for r in map(with_constant, ["eq", "ineq"])] == [(0, 5e-5), (2, 5e-5)]


@pytest.mark.parametrize("values, maxcv", [([-2, 1, -3], 3), ([1, math.nan], math.nan)])
def test_an_infeasible_result_says_so(values, maxcv):
    constraint = {"type": "ineq", "fun": lambda x: values}

    result = lichen.minimize(bowl, BOX, algorithm="de", evaluations=200, constraints=constraint)

    assert not result.success and "No feasible point" in result.message
    assert result.maxcv == pytest.approx(maxcv, nan_ok=True)


@pytest.mark.parametrize("constraint, complaint", [
    ({"type": "less", "fun": bowl}, "'ineq' or 'eq'"),
    ({"type": "eq", "fun": lambda x: None}, "not None"),
    (bowl, "must be a dict"),
    (NonlinearConstraint(bowl, 1, 0), "at most its ub"),
    (NonlinearConstraint(bowl, [0, 0], [1, 1]), "gave 1 values"),
    (NonlinearConstraint(bowl, 0, 1, keep_feasible=True), "keep_feasible"),
])
def test_a_wrong_constraint_is_refused(constraint, complaint):
    with pytest.raises((TypeError, ValueError), match=complaint):
        lichen.minimize(bowl, BOX, algorithm="de", constraints=constraint)


def test_a_comparison_is_refused_since_false_would_meet_it():
    with pytest.raises(TypeError, match="return a - b"):
        lichen.minimize(sum, [(0, 1)] * 2, constraints={"type": "ineq", "fun": lambda x: x[0] > 0.5})


def test_a_matrix_is_refused_for_named_variables():
    with pytest.raises(TypeError, match="with named variables"):
        lichen.minimize(lambda v: v["a"], {"a": (0, 1)}, constraints=LinearConstraint([[1]], 0, 1))
