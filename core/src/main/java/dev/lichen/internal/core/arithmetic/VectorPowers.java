package dev.lichen.internal.core.arithmetic;

import static dev.lichen.internal.core.arithmetic.VectorKernels.ROUNDER;
import static dev.lichen.internal.core.arithmetic.VectorKernels.SPECIES;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * {@link StrictMath}'s exp, log and pow on the vector at an index. Java specifies them as fdlibm's
 * methods, so the constants and the order of operations are fixed. Each returns false if a number
 * is one of the special cases, which it leaves to scalar code.
 */
final class VectorPowers {
  private static final long HIGH_WORD = 0xffffffff00000000L;
  private static final long BIAS = 1023;
  private static final long ROUNDER_BITS = Double.doubleToLongBits(ROUNDER);
  // Nearer to a tie than this, fdlibm may round to the other whole number.
  private static final double CLEAR_OF_A_TIE = 0.49999;

  private static final double LN2_HIGH = 0x1.62e42feep-1;
  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
  // Of r (e^r + 1) / (e^r - 1), by power.
  private static final double E2 = 0x1.555555555553ep-3;
  private static final double E4 = -0x1.6c16c16bebd93p-9;
  private static final double E6 = 0x1.1566aaf25de2cp-14;
  private static final double E8 = -0x1.bbd41c5d26bf1p-20;
  private static final double E10 = 0x1.6376972bea4d0p-25;

  private VectorPowers() {}

  /** e^x = 2^k e^r, for a small r. */
  static boolean exp(double[] in, double[] out, int at) {
    DoubleVector x = DoubleVector.fromArray(SPECIES, in, at);
    DoubleVector doublings = x.mul(0x1.71547652b82fep0);
    DoubleVector rounded = doublings.add(ROUNDER), k = rounded.sub(ROUNDER);
    if (!x.abs().lt(700.0).allTrue() || !doublings.sub(k).abs().lt(CLEAR_OF_A_TIE).allTrue()) {
      return false;
    }
    DoubleVector high = x.sub(k.mul(LN2_HIGH)),
        low = k.mul(LN2_LOW),
        r = high.sub(low),
        z = r.mul(r);
    DoubleVector c = r.sub(z.mul(E10).add(E8).mul(z).add(E6).mul(z).add(E4).mul(z).add(E2).mul(z));
    DoubleVector grown =
        high.sub(r.mul(c).div(c.sub(2.0)).add(low)).blend(x, x.abs().lt(0x1p-28)).add(1.0);
    grown
        .reinterpretAsLongs()
        .add(rounded.reinterpretAsLongs().lanewise(LSHL, 52))
        .reinterpretAsDoubles()
        .intoArray(out, at);
    return true;
  }

  /** ln x = k ln 2 + ln(1 + f), with 1 + f within a factor of the root of 2 from 1. */
  static boolean log(double[] in, double[] out, int at) {
    DoubleVector x = DoubleVector.fromArray(SPECIES, in, at);
    LongVector power = x.reinterpretAsLongs().add(0x95f64L << 32).lanewise(LSHR, 52).sub(BIAS);
    DoubleVector f =
        x.reinterpretAsLongs().sub(power.lanewise(LSHL, 52)).reinterpretAsDoubles().sub(1.0);
    if (x.lt(Double.MIN_NORMAL).anyTrue()
        || !x.lt(Double.MAX_VALUE).allTrue()
        || f.abs().lt(0x1p-19).anyTrue()) {
      return false;
    }
    DoubleVector k = power.add(ROUNDER_BITS).reinterpretAsDoubles().sub(ROUNDER);
    DoubleVector s = f.div(f.add(2.0)), z = s.mul(s), w = z.mul(z);
    DoubleVector even =
        w.mul(0x1.39a09d078c69fp-3).add(0x1.c71c51d8e78afp-3).mul(w).add(0x1.999999997fa04p-2);
    DoubleVector odd =
        w.mul(0x1.2f112df3e5244p-3)
            .add(0x1.7466496cb03dep-3)
            .mul(w)
            .add(0x1.2492494229359p-2)
            .mul(w)
            .add(0x1.5555555555593p-1);
    DoubleVector series = odd.mul(z).add(even.mul(w));
    DoubleVector halfSquare = f.mul(0.5).mul(f), low = k.mul(LN2_LOW);
    DoubleVector near = s.mul(f.sub(series)).sub(low);
    DoubleVector far = halfSquare.sub(s.mul(halfSquare.add(series)).add(low));
    k.mul(LN2_HIGH)
        .sub(far.blend(near, f.lt(0x1.6147ap0 - 1)).blend(far, f.lt(0x1.6b852p-1 - 1)).sub(f))
        .intoArray(out, at);
    return true;
  }

  /**
   * The first half of x^y = 2^(y log2 x). A number named high is cut to its high word, so that
   * products of two are exact, and the one named low holds the rest.
   */
  static boolean log2(double[] bases, double[] exponents, double[] highs, double[] lows, int at) {
    // A power of 1 is the base itself, which may then be anything.
    DoubleVector x =
        DoubleVector.fromArray(SPECIES, bases, at)
            .blend(1.0, DoubleVector.fromArray(SPECIES, exponents, at).eq(1.0));
    if (x.lt(Double.MIN_NORMAL).anyTrue() || !x.lt(Double.MAX_VALUE).allTrue()) {
      return false;
    }
    // x = 2^k m, and m is compared with a pivot of 1 or 1.5.
    LongVector power = x.reinterpretAsLongs().add(0x44986L << 32).lanewise(LSHR, 52).sub(BIAS);
    LongVector mantissa = x.reinterpretAsLongs().sub(power.lanewise(LSHL, 52));
    DoubleVector k = power.add(ROUNDER_BITS).reinterpretAsDoubles().sub(ROUNDER),
        m = mantissa.reinterpretAsDoubles();
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    DoubleVector upper = DoubleVector.zero(SPECIES).blend(one, m.compare(GE, 0x1.3988fp0));
    DoubleVector pivot = upper.mul(0.5).add(one);

    // s = (m - pivot) / (m + pivot)
    DoubleVector gap = m.sub(pivot), inverse = one.div(m.add(pivot)), s = gap.mul(inverse);
    DoubleVector sumHigh =
        mantissa
            .lanewise(LSHR, 33)
            .add(pivot.reinterpretAsLongs().lanewise(LSHR, 33))
            .add(0x100000L)
            .lanewise(LSHL, 32)
            .reinterpretAsDoubles();
    DoubleVector sumLow = m.sub(sumHigh.sub(pivot));
    DoubleVector sHigh = s.reinterpretAsLongs().and(HIGH_WORD).reinterpretAsDoubles();
    DoubleVector sLow = inverse.mul(gap.sub(sHigh.mul(sumHigh)).sub(sHigh.mul(sumLow)));

    // ln(m / pivot) = 2/3 s t, where t = 3 + s^2 + rest
    DoubleVector z = s.mul(s), square = sHigh.mul(sHigh);
    DoubleVector rest =
        z.mul(0x1.a7e284a454eefp-3)
            .add(0x1.d864a93c9db65p-3)
            .mul(z)
            .add(0x1.17460a91d4101p-2)
            .mul(z);
    rest =
        rest.add(0x1.55555518f264dp-2)
            .mul(z)
            .add(0x1.b6db6db6fabffp-2)
            .mul(z)
            .add(0x1.3333333333303p-1);
    rest = z.mul(z).mul(rest).add(sLow.mul(sHigh.add(s)));
    DoubleVector tHigh =
        square.add(3.0).add(rest).reinterpretAsLongs().and(HIGH_WORD).reinterpretAsDoubles();
    DoubleVector tLow = rest.sub(tHigh.sub(3.0).sub(square));
    DoubleVector exact = sHigh.mul(tHigh), small = sLow.mul(tHigh).add(tLow.mul(s));
    DoubleVector stHigh =
        exact.add(small).reinterpretAsLongs().and(HIGH_WORD).reinterpretAsDoubles();
    DoubleVector stLow = small.sub(stHigh.sub(exact));

    // log2 x = k + log2 pivot + 2 / (3 ln 2) s t
    DoubleVector ofPivot = upper.mul(0x1.2b8034p-1), ofRatio = stHigh.mul(0x1.ec709ep-1);
    DoubleVector ofRest =
        stHigh
            .mul(-0x1.e2fe0145b01f5p-28)
            .add(stLow.mul(0x1.ec709dc3a03fdp-1))
            .add(upper.mul(0x1.cfdeb43cfd006p-27));
    DoubleVector logHigh =
        ofRatio
            .add(ofRest)
            .add(ofPivot)
            .add(k)
            .reinterpretAsLongs()
            .and(HIGH_WORD)
            .reinterpretAsDoubles();
    logHigh.intoArray(highs, at);
    ofRest.sub(logHigh.sub(k).sub(ofPivot).sub(ofRatio)).intoArray(lows, at);
    return true;
  }

  /** The second half, which finds the logarithm's high part in {@code out}. */
  static boolean pow(double[] bases, double[] exponents, double[] out, double[] lows, int at) {
    DoubleVector x = DoubleVector.fromArray(SPECIES, bases, at),
        y = DoubleVector.fromArray(SPECIES, exponents, at);
    DoubleVector logHigh = DoubleVector.fromArray(SPECIES, out, at),
        logLow = DoubleVector.fromArray(SPECIES, lows, at);

    // y log2 x = whole + fraction
    DoubleVector yHigh = y.reinterpretAsLongs().and(HIGH_WORD).reinterpretAsDoubles();
    DoubleVector head = yHigh.mul(logHigh), tail = y.sub(yHigh).mul(logHigh).add(y.mul(logLow));
    DoubleVector doublings = tail.add(head),
        rounded = doublings.add(ROUNDER),
        whole = rounded.sub(ROUNDER);
    if (!y.sub(0x1p29).abs().lt(0x1p29).allTrue()
        || y.eq(0.5).anyTrue()
        || !whole.abs().lt(1000.0).allTrue()
        || !doublings.sub(whole).abs().lt(CLEAR_OF_A_TIE).allTrue()) {
      return false;
    }
    head = head.sub(whole);
    DoubleVector fraction =
        tail.add(head).reinterpretAsLongs().and(HIGH_WORD).reinterpretAsDoubles();

    // 2^fraction = e^r
    DoubleVector rough = fraction.mul(0x1.62e43p-1);
    DoubleVector fine =
        tail.sub(fraction.sub(head))
            .mul(0x1.62e42fefa39efp-1)
            .add(fraction.mul(-0x1.05c610ca86c39p-29));
    DoubleVector r = rough.add(fine), lost = fine.sub(r.sub(rough)), rr = r.mul(r);
    DoubleVector c =
        r.sub(rr.mul(E10).add(E8).mul(rr).add(E6).mul(rr).add(E4).mul(rr).add(E2).mul(rr));
    DoubleVector grown = r.sub(r.mul(c).div(c.sub(2.0)).sub(lost.add(r.mul(lost)))).add(1.0);
    grown
        .reinterpretAsLongs()
        .add(rounded.reinterpretAsLongs().lanewise(LSHL, 52))
        .reinterpretAsDoubles()
        .blend(x, y.eq(1.0))
        .blend(x.mul(x), y.eq(2.0))
        .intoArray(out, at);
    return true;
  }
}
