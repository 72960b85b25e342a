"""What a study found."""

import html
from pathlib import Path
from typing import Any


class Findings:
    """The tables of a study as data frames. It prints as the command line does, and a notebook shows its report.

    Attributes:
        runs, summary, pairwise, ranks, effects: The CSV files of these names. One that the study lacks is empty.
        warnings: What a reader must know to read the numbers rightly, such as that runs are too few.
    """

    def __init__(self, report: Any, folder: Path) -> None:
        self.runs = _read(folder / "runs.csv")
        self.summary = _read(folder / "summary.csv")
        self.pairwise = _read(folder / "pairwise.csv")
        self.ranks = _read(folder / "ranks.csv")
        self.effects = _read(folder / "effects.csv")
        self.warnings = [str(warning) for warning in report.warnings()]
        self._text = str(report.text())
        self._page = (folder / "report.html").read_text(encoding="utf-8")

    def __repr__(self) -> str:
        return self._text

    def _repr_html_(self) -> str:
        # A frame keeps the page's styles from the notebook's.
        return f'<iframe title="Report" width="100%" height="700" srcdoc="{html.escape(self._page)}"></iframe>'


def _read(file: Path) -> Any:
    import pandas  # It is slow to load, and only studies need it.

    if not file.exists():
        return pandas.DataFrame()
    return pandas.read_csv(
        file,
        float_precision="round_trip",  # The usual parser may change the last bit.
        dtype=dict.fromkeys(["algorithm", "reference", "problem", "x"], str),
        keep_default_na=False,  # An algorithm may be named "null".
        na_values=["", "NaN"],
    )
