package dev.lichen.functions.trusses;

/** A place or a direction on the page, on which y grows downwards. */
record Spot(double x, double y) {
  Spot plus(double right, double down) {
    return new Spot(x + right, y + down);
  }

  Spot plus(Spot other) {
    return plus(other.x, other.y);
  }

  Spot minus(Spot other) {
    return plus(-other.x, -other.y);
  }

  Spot times(double factor) {
    return new Spot(factor * x, factor * y);
  }

  double dot(Spot other) {
    return x * other.x + y * other.y;
  }

  Spot withLength(double length) {
    return times(length / Math.sqrt(dot(this)));
  }

  Spot turned() {
    return new Spot(-y, x);
  }
}
