"""The command line is the oracle of these tests. They run against the installed wheel."""

import json
import subprocess
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).parents[2]


@pytest.fixture
def examples():
    return CHECKOUT / "examples"


@pytest.fixture
def command():
    def run(*words):
        return subprocess.run([CHECKOUT / "lichen", *words], check=True, stdout=subprocess.PIPE, text=True).stdout

    return run


@pytest.fixture
def solve(command):
    return lambda *words: json.loads(command("solve", "--format", "json", *words))["runs"][0]


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
