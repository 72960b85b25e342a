package dev.lichen.functions.competition;

import dev.lichen.internal.core.arithmetic.Lanes;
import dev.lichen.problem.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The three ways in which CEC makes a function of kernels. The least value of each is 0. */
sealed interface CecLandscape {
  /** Returns the function for one run, placed by one frame for each of its {@link #frames}. */
  Objective open(List<CecFrame> frames);

  String title();

  /** Returns how many shifts and matrices it needs. */
  default int frames() {
    return 1;
  }

  /** Returns whether it needs permutations as well. */
  boolean isShuffled();

  /** One kernel, shifted and perhaps rotated. */
  record Simple(CecKernel kernel, boolean rotated) implements CecLandscape {
    @Override
    public Objective open(List<CecFrame> frames) {
      CecFrame frame = frames.get(0);
      int n = frame.dimension();

      // Of Lunacek's function, only the cosines are rotated.
      Objective shape =
          kernel == CecKernel.LUNACEK
              ? CecKernel.lunacek(
                  n, frame.shift(), Stage.chain(n, Shapes.ripples(n), frame.matrix()))
              : kernel.shape(n, frame.shift());
      return rotated
          ? Stage.chain(n, shape, frame.matrix().about(frame.shift(), kernel.scale, kernel.offset))
          : Stage.chain(
              n, shape, Stage.minus(frame.shift()), Stage.linear(n, kernel.scale, kernel.offset));
    }

    @Override
    public String title() {
      return kernel.title;
    }

    @Override
    public boolean isShuffled() {
      return false;
    }
  }

  /** A sum of kernels, each of which gets some tenths of the rotated, shuffled coordinates. */
  record Hybrid(List<CecKernel> kernels, int[] tenths) implements CecLandscape {
    @Override
    public Objective open(List<CecFrame> frames) {
      CecFrame frame = frames.get(0);
      Objective[] groups = new Objective[tenths.length];
      int start = 0;
      for (int k = 0; k < groups.length; k++) {
        int size = frame.dimension() * tenths[k] / 10;
        CecKernel kernel = kernels.get(k);
        // The organisers' Schaffer F7 reads the leading coordinates instead of its own.
        int from = kernel == CecKernel.SCHAFFER_F7 ? 0 : start;
        Stage pick = pick(Arrays.copyOfRange(frame.permutation(), from, from + size), kernel);
        groups[k] = Stage.chain(size, kernel.shape(size, frame.shift()), pick);
        start += size;
      }
      return Stage.chain(
          frame.dimension(), v -> sum(groups, v), frame.matrix().about(frame.shift(), 1, 0));
    }

    @Override
    public String title() {
      return kernels.stream()
          .map(kernel -> kernel.title)
          .collect(Collectors.joining(", ", "hybrid of ", ""));
    }

    @Override
    public boolean isShuffled() {
      return true;
    }

    private static Stage pick(int[] coordinates, CecKernel kernel) {
      return (in, out) -> {
        for (int i = 0; i < out.length; i++) {
          out[i] = kernel.scale * in[coordinates[i]] + kernel.offset;
        }
      };
    }

    private static double sum(Objective[] groups, double[] v) {
      double sum = 0;
      for (Objective group : groups) {
        sum += group.value(v);
      }
      return sum;
    }
  }

  /** A function with its height lambda, its reach sigma and its bias within a composition. */
  record Component(CecLandscape landscape, double lambda, double sigma, double bias) {}

  /** A mean of components, each weighted by how near its shift is. */
  record Composition(List<Component> components) implements CecLandscape {
    @Override
    public Objective open(List<CecFrame> frames) {
      Objective[] objectives = new Objective[frames()];
      Arrays.setAll(objectives, k -> components.get(k).landscape().open(frames.subList(k, k + 1)));
      double[] weights = new double[frames()], values = new double[frames()];
      Centres shifts =
          new Centres(frames.stream().map(CecFrame::shift).toArray(double[][]::new), (k, i) -> 1);
      double[] squares = shifts.newDistances();
      Lanes exponents = new Lanes(frames());
      return x -> {
        // Each step to the weights waits for the last, so the components are evaluated in between.
        shifts.measure(x, squares);
        values[0] = objectives[0].value(x);
        for (int k = 0; k < weights.length; k++) {
          double sigma = components.get(k).sigma();

          exponents.set(k, -squares[k] / (2 * x.length * sigma * sigma));
        }
        values[1] = objectives[1].value(x);
        double[] nearness = exponents.exp();
        for (int k = 2; k < values.length; k++) {
          values[k] = objectives[k].value(x);
        }
        double total = 0;
        for (int k = 0; k < weights.length; k++) {
          weights[k] = squares[k] == 0 ? 1e99 : nearness[k] / Math.sqrt(squares[k]);
          total += weights[k];
        }
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
          Component component = components.get(k);
          double share = total == 0 ? 1.0 / weights.length : weights[k] / total;
          sum += share * (component.lambda() * values[k] + component.bias());
        }
        return sum;
      };
    }

    @Override
    public String title() {
      return "composition of " + frames() + (isShuffled() ? " hybrids" : " functions");
    }

    @Override
    public int frames() {
      return components.size();
    }

    @Override
    public boolean isShuffled() {
      return components.stream().anyMatch(component -> component.landscape().isShuffled());
    }
  }
}
