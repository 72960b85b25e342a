import pytest
from functions import BOWL, BOX, bowl

import lichen


def test_a_batch_told_backwards_has_the_bits_of_solve(solve):
    expected = solve(
        *BOWL, "--algorithm", "de", "--evaluations", "450", "--constraint", "x1 >= 2", "--constraint", "x2 == 0"
    )

    with lichen.Search(BOX, algorithm="de", evaluations=450, constrained=True) as search:
        while not search.is_over():
            for trial in reversed(search.ask()):
                search.tell(trial, bowl(trial.x), ineq=[trial.x[0] - 2], eq=[trial.x[1]])

    result = search.result()
    assert (result.x.tolist(), result.fun, result.nfev, result.nit) == (expected["x"], expected["best"], 450, 4)


def test_a_search_that_is_closed_early_keeps_its_result_and_takes_no_more():
    with lichen.Search({"layers": "1..8:1"}, algorithm="de", x0={"layers": 5}) as search:
        first, second, *_ = search.ask()
        search.tell(first, 1.5)

    assert (search.result().x, search.result().fun, search.result().status) == ({"layers": 5}, 1.5, 1)
    with pytest.raises(ValueError, match="closed"):
        search.tell(second, 0)


def test_a_wrong_tell_is_refused():
    with lichen.Search(BOX, algorithm="de") as search:
        trial = search.ask()[0]
        with pytest.raises(ValueError, match="constrained=True"):
            search.tell(trial, 1, ineq=[0])
        search.tell(trial, 1)
        with pytest.raises(ValueError, match="told twice"):
            search.tell(trial, 2)
