# No algorithm: it holds the order in which each word draws, and the bits of its arithmetic.
define:
  every-word: |
    param a = 0.5 in 0..1
    keep v = R(-1, 1) * r()
    carry z = gauss()
    z = 0.9 * z + cauchy() / (N * D * t)
    each:
      j = pick(partner(), roulette(N - rank[k] for k in top(5)), other(), other(i, best, worst))
      v[i] = a * v[i] + R() * (pbest[i] - x[i]) + Gauss() * r(0, 0.1) * R() + norm(R()) * Levy(1.5) / 99
      y = where(R() < a or some(2), x[i] + v[i] * R(), Pick(mixed(), record(3), leader) + R())
      if not challenge(i, y) and r() < progress or better(j, i):
        move(j, where(R() >= 0.3 and R() < a, clip(mean + levy(1.2) * Cauchy(), lower, upper), x[j]))
    together:
      repeat pick(0, 1):
        pool(where(0.5 > R(), record, x[argmin(f[k] * r() for k in all)]) + tanh(z) * sum(R() * (x[k] - x[i]) for k in top(2)))
      for k in top(1): challenge(i, (x[i] + x[k]) / 2 + some(1) * sin(pi * R()) ^ 3 * exp(-e * sum(R())))
  own-mutant: |
    mutant = target + F * (elite() - target) + F * R() * (donor() - archived())
set: {loop: every-word+lshade, population: 12, mutation: own-mutant, every-word.a: "r() ^ (1 + progress)", boundary: midpoint}
