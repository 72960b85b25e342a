base: sos
define:
  pull: |
    j = other(i)
    challenge(i, x[i] + R() * (leader - x[i]) + R(-1, 1) * (x[j] - x[i]))
    challenge(j, x[j] + R() * (leader - x[j]) + R(-1, 1) * (x[i] - x[j]))
set: {mutualism: pull}
