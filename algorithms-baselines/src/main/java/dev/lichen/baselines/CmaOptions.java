package dev.lichen.baselines;

import dev.lichen.problem.Bounds;
import dev.lichen.slot.Part;
import dev.lichen.slot.Slot;
import org.jspecify.annotations.Nullable;

/** The two choices within CMA-ES that are published methods of their own. */
final class CmaOptions {
  private CmaOptions() {}

  @Slot(name = "walls", help = "what becomes of a child of CMA-ES outside the box")
  interface Walls {
    /** Null if the run repairs the child. */
    @Nullable FoldedBox folds(Bounds box);
  }

  @Slot(name = "surrogate", help = "what ranks the children of CMA-ES")
  interface Model {
    boolean screens();
  }

  @Part(name = "repair", help = "a child outside the box goes to the boundary repair")
  static final class Repair implements Walls {
    @Override
    public @Nullable FoldedBox folds(Bounds box) {
      return null;
    }
  }

  @Part(
      name = "fold",
      help = "space is folded smoothly into the box, so no child needs the boundary repair")
  static final class Fold implements Walls {
    @Override
    public FoldedBox folds(Bounds box) {
      return new FoldedBox(box);
    }
  }

  @Part(name = "none", help = "every child is evaluated")
  static final class NoModel implements Model {
    @Override
    public boolean screens() {
      return false;
    }
  }

  @Part(
      name = "linear-quadratic",
      source = BaselinesPlugin.SURROGATE,
      help =
          "a linear or quadratic model ranks the children, and only the most promising are evaluated")
  static final class LinearQuadratic implements Model {
    @Override
    public boolean screens() {
      return true;
    }
  }
}
