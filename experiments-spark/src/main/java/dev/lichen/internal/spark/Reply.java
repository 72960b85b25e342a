package dev.lichen.internal.spark;

import dev.lichen.error.RunException;
import dev.lichen.internal.experiments.series.Attempt;
import dev.lichen.internal.experiments.series.Task;
import dev.lichen.internal.experiments.store.ResultCodec;
import dev.lichen.internal.experiments.store.StoredRun;
import dev.lichen.run.Result;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of a batch.
 *
 * @param outcomes those of its first runs, in order; the rest were not begun
 * @param refusal why the executor could not go on, which would be so on any further try
 */
record Reply(List<Outcome> outcomes, double seconds, @Nullable String refusal)
    implements Serializable {

  /** An attempt as data. */
  sealed interface Outcome extends Serializable {
    Attempt asAttemptAt(Task task);

    static Outcome of(Attempt attempt) {
      if (attempt instanceof Attempt.Finished finished) {
        StoredRun run = finished.run();
        return new Finished(
            ResultCodec.encode(run.result()), run.seconds(), run.finished(), run.platform());
      }
      return new Failed(String.valueOf(((Attempt.Failed) attempt).cause().getMessage()));
    }
  }

  private record Finished(byte[] encoded, double seconds, Instant finished, String platform)
      implements Outcome {
    @Override
    public Attempt asAttemptAt(Task task) {
      Result result =
          ResultCodec.decode(encoded)
              .orElseThrow(() -> new RunException("the result of " + task + " arrived damaged"));
      return new Attempt.Finished(
          task, new StoredRun(task.run(), result, seconds, finished, platform));
    }
  }

  private record Failed(String message) implements Outcome {
    @Override
    public Attempt asAttemptAt(Task task) {
      return new Attempt.Failed(task, new RunException(message));
    }
  }
}
