package dev.lichen.baselines;

import dev.lichen.problem.Bounds;

/**
 * Maps all of space smoothly into the box, as pycma does. A coordinate is mirrored a little beyond
 * each wall, and near the wall it is bent into a parabola. So an optimum on a wall becomes a smooth
 * minimum.
 */
record FoldedBox(Bounds box) {
  private static final double BEND = 0.05;

  /** The coordinate in the box. */
  double fold(int d, double free) {
    double width = box.width(d), bend = BEND * width, span = width + 2 * bend;
    if (free >= box.lower(d) + bend && free <= box.upper(d) - bend) {
      return free;
    }
    double along = Math.abs(Math.IEEEremainder(free - (box.lower(d) - bend), 2 * span));
    double fromWall = Math.min(along, span - along);
    double inside = fromWall < 2 * bend ? fromWall * fromWall / (4 * bend) : fromWall - bend;
    return box.clamp(d, along < span / 2 ? box.lower(d) + inside : box.upper(d) - inside);
  }

  /** Of the free coordinates that fold to x, the one that is nearest to another. */
  double unfold(int d, double x, double near) {
    double width = box.width(d), bend = BEND * width, span = width + 2 * bend;
    if (width == 0) {
      return x;
    }
    double inside = Math.min(x - box.lower(d), box.upper(d) - x);
    double fromWall = inside < bend ? Math.sqrt(4 * bend * inside) : inside + bend;
    double along = x - box.lower(d) < width / 2 ? fromWall : span - fromWall;
    double offset = Math.IEEEremainder(near - (box.lower(d) - bend), 2 * span);
    return near - offset + Math.copySign(along, offset);
  }
}
