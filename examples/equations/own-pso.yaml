source: Eberhart & Shi 2000
define:
  own-pso: |
    param w = 0.7298 in 0..1     # the inertia weight
    param c1 = 1.49618 in 0..4   # the pull of its own best position
    param c2 = 1.49618 in 0..4   # the pull of the swarm's best position
    keep v = 0
    limit = 0.5 * (upper - lower)
    together:
      speed = clip(w * v[i] + c1 * R() * (pbest[i] - x[i]) + c2 * R() * (record - x[i]), -limit, limit)
      y = x[i] + speed
      v[i] = where(y < lower or y > upper, 0, speed)   # a particle stops at a wall
      move(i, y)
set: {loop: own-pso, population: 40, boundary: reflect}
