package dev.lichen.internal.experiments.store;

import dev.lichen.internal.core.engine.RunResult;
import dev.lichen.internal.core.evaluation.ConstraintVector;
import dev.lichen.problem.Constraints;
import dev.lichen.run.Ending;
import dev.lichen.run.Result;
import dev.lichen.run.Trace;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/** A result as bytes. SQLite would turn a NaN into NULL, and does not notice a flipped bit. */
public final class ResultCodec {
  private static final int FIXED_BYTES = 4 * Long.BYTES + 1 + 3 * Integer.BYTES;

  // The flags: whether the optimum was read, the ending in three bits, and whether a count of
  // failures follows.
  private static final List<Ending> ENDINGS =
      List.of(Ending.BUDGET, Ending.TARGET, Ending.STALL, Ending.TIME);
  private static final int HAS_FAILURES = 16;
  private static final int CONSTRAINT_BYTES = Double.BYTES + 1;

  private ResultCodec() {}

  public static byte[] encode(Result result) {
    double[] x = result.x();
    Trace trace = result.trace();
    Constraints constraints = result.constraints();
    boolean hasFailures = result.failedEvaluations() > 0;
    int flags =
        (result.usedKnownOptimum() ? 1 : 0)
            + 2 * ENDINGS.indexOf(result.ending())
            + (hasFailures ? HAS_FAILURES : 0);
    ByteBuffer bytes =
        ByteBuffer.allocate(
            FIXED_BYTES
                + (hasFailures ? Long.BYTES : 0)
                + (constraints.count() == 0
                    ? 0
                    : Double.BYTES + CONSTRAINT_BYTES * constraints.count())
                + Double.BYTES * (x.length + 2 * trace.size()));
    bytes
        .putDouble(result.best())
        .putDouble(result.violation())
        .putLong(result.evaluations())
        .putLong(result.nanEvaluations());
    bytes.put((byte) flags).putInt(x.length).putInt(trace.size());
    Arrays.stream(x).forEach(bytes::putDouble);
    for (int i = 0; i < trace.size(); i++) {
      bytes.putLong(trace.evaluation(i)).putDouble(trace.value(i));
    }
    if (hasFailures) {
      bytes.putLong(result.failedEvaluations());
    }
    // Last and with no flag, so that earlier versions still read the rest.
    if (constraints.count() > 0) {
      bytes.putDouble(constraints.tolerance());
    }
    for (int j = 0; j < constraints.count(); j++) {
      bytes.putDouble(constraints.value(j)).put((byte) (constraints.isEquality(j) ? 1 : 0));
    }
    return bytes.putInt(checksum(bytes.array())).array();
  }

  /** Returns the result, unless the bytes are damaged. */
  public static Optional<Result> decode(byte[] encoded) {
    ByteBuffer bytes = ByteBuffer.wrap(encoded);
    if (encoded.length < FIXED_BYTES
        || bytes.getInt(encoded.length - Integer.BYTES) != checksum(encoded)) {
      return Optional.empty();
    }
    double best = bytes.getDouble();
    double violation = bytes.getDouble();
    long evaluations = bytes.getLong();
    long nanEvaluations = bytes.getLong();
    int flags = bytes.get();
    double[] x = new double[bytes.getInt()];
    long[] improvedAt = new long[bytes.getInt()];
    double[] improvedTo = new double[improvedAt.length];
    Arrays.setAll(x, d -> bytes.getDouble());
    for (int i = 0; i < improvedAt.length; i++) {
      improvedAt[i] = bytes.getLong();
      improvedTo[i] = bytes.getDouble();
    }
    return Optional.of(
        new RunResult(
            best,
            x,
            violation,
            evaluations,
            nanEvaluations,
            flags % 2 == 1,
            new Trace(improvedAt, improvedTo),
            ENDINGS.get(flags % HAS_FAILURES / 2),
            flags >= HAS_FAILURES ? bytes.getLong() : 0,
            List.of(),
            0,
            constraintsIn(bytes),
            Optional.empty()));
  }

  private static Constraints constraintsIn(ByteBuffer rest) {
    ConstraintVector constraints =
        new ConstraintVector(rest.remaining() > Integer.BYTES ? rest.getDouble() : 0);
    while (rest.remaining() > Integer.BYTES) {
      constraints.add(rest.getDouble(), rest.get() == 1);
    }
    return constraints;
  }

  private static int checksum(byte[] encoded) {
    CRC32 crc = new CRC32();
    crc.update(encoded, 0, encoded.length - Integer.BYTES);
    return (int) crc.getValue();
  }
}
