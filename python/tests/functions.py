"""Objectives that several tests share."""

BOX = [(-5, 5), (-5, 5)]
# The operations of `bowl` in the same order, so that both have the same bits.
BOWL = ("--formula", "(x1 - 1) * (x1 - 1) + 3 * x2 * x2", "--dimension", "2", "--lower=-5", "--upper=5")


def bowl(x):
    return (x[0] - 1) * (x[0] - 1) + 3 * x[1] * x[1]


class Recorded:
    """Keeps a function's points and values."""

    def __init__(self, fun=bowl):
        self.fun, self.points, self.values = fun, [], []

    def __call__(self, x):
        value = self.fun(x)
        self.points.append(x)
        self.values.append(value)
        return value
