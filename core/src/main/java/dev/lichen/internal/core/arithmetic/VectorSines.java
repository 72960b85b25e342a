package dev.lichen.internal.core.arithmetic;

import static dev.lichen.internal.core.arithmetic.VectorKernels.ROUNDER;
import static dev.lichen.internal.core.arithmetic.VectorKernels.SPECIES;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** {@link Sines} on the vector at an index. Each returns false if it leaves that to scalar code. */
final class VectorSines {
  private VectorSines() {}

  static boolean sinAhead(double[] in, int quarters, double[] out, int at) {
    DoubleVector angle = DoubleVector.fromArray(SPECIES, in, at);
    if (!angle.abs().lt(Sines.HUGE).allTrue()) {
      return false;
    }
    DoubleVector rounded = angle.mul(2 / Math.PI).add(ROUNDER);
    DoubleVector k = rounded.sub(ROUNDER);
    DoubleVector high = angle.sub(k.mul(Sines.HALF_PI_HIGH));
    DoubleVector middle = k.mul(Sines.HALF_PI_MIDDLE);
    DoubleVector rough = high.sub(middle);
    DoubleVector lost = high.sub(rough).sub(middle).sub(k.mul(Sines.HALF_PI_LOW));
    DoubleVector r = rough.add(lost);
    DoubleVector tail = rough.sub(r).add(lost);

    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    DoubleVector z = r.mul(r), half = z.mul(0.5), head = one.sub(half);
    DoubleVector s = z.mul(Sines.S15).add(Sines.S13).mul(z).add(Sines.S11).mul(z).add(Sines.S9);
    s = s.mul(z).add(Sines.S7).mul(z).add(Sines.S5).mul(z).add(Sines.S3);
    DoubleVector c = z.mul(Sines.C14).add(Sines.C12).mul(z).add(Sines.C10).mul(z).add(Sines.C8);
    c = c.mul(z).add(Sines.C6).mul(z).add(Sines.C4);
    DoubleVector sine =
        r.add(r.mul(z).mul(s).add(tail.mul(head))).blend(angle, angle.abs().lt(Sines.TINY));
    DoubleVector cosine = head.add(one.sub(head).sub(half).add(z.mul(z).mul(c).sub(r.mul(tail))));

    // An odd quadrant takes the cosine, and the last two change the sign.
    DoubleVector quadrant = k.add(quarters);
    DoubleVector halves = quadrant.mul(0.5).sub(0.25).add(ROUNDER);
    DoubleVector sign =
        one.reinterpretAsLongs()
            .or(halves.reinterpretAsLongs().lanewise(LSHL, 63))
            .reinterpretAsDoubles();
    cosine.blend(sine, halves.sub(ROUNDER).mul(2.0).eq(quadrant)).mul(sign).intoArray(out, at);
    return true;
  }

  static boolean cosTurns(double[] in, double[] out, int at) {
    DoubleVector turns = DoubleVector.fromArray(SPECIES, in, at);
    if (!turns.abs().lt(0x1p49).allTrue()) {
      return false;
    }
    DoubleVector halves = turns.add(turns).add(ROUNDER);
    DoubleVector r = turns.sub(halves.sub(ROUNDER).mul(0.5));
    DoubleVector z = r.mul(r), zz = z.mul(z);
    DoubleVector low = z.mul(Sines.T4).add(Sines.T2).add(zz.mul(z.mul(Sines.T8).add(Sines.T6)));
    DoubleVector high =
        z.mul(Sines.T12).add(Sines.T10).add(zz.mul(z.mul(Sines.T16).add(Sines.T14)));
    DoubleVector size = z.mul(low.add(zz.mul(zz).mul(high))).add(1.0);
    LongVector sign = halves.reinterpretAsLongs().lanewise(LSHL, 63);
    size.reinterpretAsLongs().lanewise(XOR, sign).reinterpretAsDoubles().intoArray(out, at);
    return true;
  }
}
