import csv
import html
import json
from pathlib import Path

import pytest
from functions import BOX, Recorded, bowl

import lichen

PULL = {
    "name": "pull",
    "base": "sos",
    "define": {"pull": "challenge(i, x[i] + R() * (leader - x[other(i)]))"},
    "set": {"mutualism": "pull", "boundary": "reflect"},
}
SMALL = {"problems": ["sphere"], "dimensions": [2], "evaluations": 300, "runs": 4}


def column(file, name):
    with open(file, encoding="utf-8-sig", newline="") as text:
        return [row[name] for row in csv.DictReader(text)]


def test_an_ablation_of_equations_has_the_numbers_of_the_command_line(command):
    keys = {"ablation": {"from": "sos", "to": PULL}, "shifts": [0, 0.3], "target-error": 1e-3, **SMALL}
    Path("study.yaml").write_text(json.dumps(keys))
    command("run", "study.yaml", "--out", "expected")

    findings = lichen.run_study(**{key.replace("-", "_"): value for key, value in keys.items()})

    assert len(findings.runs) == 4 * 2 * 4
    for table, name in [("runs", "best"), ("summary", "mean"), ("pairwise", "p"), ("ranks", "mean_rank"),
                        ("effects", "a12")]:
        assert getattr(findings, table)[name].tolist() == list(map(float, column(f"expected/{table}.csv", name)))
    assert "mutualism=pull" in repr(findings)


def test_a_dissection_names_lines_and_a_later_study_in_its_folder_has_no_effects():
    dissected = lichen.run_study(ablation={"dissect": PULL}, out="folder", **SMALL)
    plain = lichen.run_study(algorithms="sos", out="folder", **SMALL)

    assert set(zip(dissected.effects.definition, dissected.effects.line)) == {("pull", 1)}
    assert plain.effects.empty
    assert html.escape(Path("folder/report.html").read_text(encoding="utf-8")) in plain._repr_html_()


def test_keys_replace_those_of_a_file_and_names_stay_text():
    Path("inner").mkdir()
    Path("inner/mine.yaml").write_text("{name: '007', base: de}")
    algorithms = ["mine.yaml", {"name": "NA", "base": "sos"}]
    Path("inner/study.yaml").write_text(json.dumps({"algorithms": algorithms, **SMALL}))

    findings = lichen.run_study("inner/study.yaml", runs=2)

    assert findings.runs.algorithm.tolist() == ["007", "007", "NA", "NA"]


def test_a_python_problem_is_never_taken_from_the_store():
    for height in (1, 2):
        fun = Recorded(lambda x: bowl(x) + height)
        problem = lichen.Problem("bowl", fun, BOX, constraints={"type": "ineq", "fun": lambda x: x[0] - 2})

        findings = lichen.run_study(algorithms="de", problems=problem, evaluations=200, runs=1, out="folder")

        assert findings.runs.best.tolist() == [min(v for x, v in zip(fun.points, fun.values) if x[0] >= 2)]


@pytest.mark.parametrize("wrong, complaint", [
    ({"algorithms": "de", "run": 3}, "runs"),
    ({"algorithms": "de", "threads": 0}, "threads"),
    ({"algorithms": "de", "seed": None}, "None"),
    ({"algorithms": bowl}, "lichen.Optimizer"),
    ({"algorithms": {"base": "de"}}, "needs a name"),
    ({"file": "absent.yaml"}, "absent.yaml"),
])
def test_a_wrong_study_is_refused(wrong, complaint):
    with pytest.raises((TypeError, ValueError), match=complaint):
        lichen.run_study(**SMALL, **wrong)


def test_the_version_is_the_one_that_a_study_cites():
    lichen.run_study(algorithms="de", problems="sphere", dimensions=2, evaluations=200, runs=1, out="folder")

    assert f"Version {lichen.version()}" in Path("folder/references.bib").read_text()
