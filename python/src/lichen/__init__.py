"""Metaheuristics assembled from parts, and ablation studies of them.

>>> import lichen
>>> result = lichen.minimize(lambda x: x @ x, [(-5, 5)] * 2, evaluations=2000)

Java starts when it is first needed.
"""

from ._findings import Findings
from ._jvm import version
from ._minimize import minimize
from ._optimizer import Optimizer
from ._result import Result
from ._search import Search, Trial
from ._study import Problem, run_study

__all__ = ["Findings", "Optimizer", "Problem", "Result", "Search", "Trial", "minimize", "run_study", "version"]
