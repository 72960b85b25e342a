package dev.lichen.internal.equations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lichen.internal.core.text.TextOrigin;
import org.junit.jupiter.api.Test;

class SpellingTest {
  /** Stored runs are found by this spelling. Never change what is expected here. */
  @Test
  void theCanonicalTextHasNoCommentsAndOneLayout() {
    String written =
        """
        param a=2.0 in -1..4.  # help
        param b = .5
        keep v=0*x[ i ]
        carry z = +1e-300
        together:
                if not(a<b)and(a or b): y=(a-(b-1))*((a/b)/2)**(-b)
                else:
                   if a != 1: y = -(a*b) + (-a)^2 - a^2^b
                   else: y = (a^2)^b
                repeat 2: for k in top(N/2): pool(sum(x[m] for m in all))
        each: move(i, min(y,1E3))
        """;
    assertThat(new Equations(written, TextOrigin.of("")).canonical())
        .isEqualTo(
            """
            param a = 2 in -1..4
            param b = 0.5
            keep v = 0 * x[i]
            carry z = 1e-300
            together:
              if not a < b and (a or b):
                y = (a - (b - 1)) * (a / b / 2) ^ (-b)
              elif a != 1:
                y = -(a * b) + (-a) ^ 2 - a ^ 2 ^ b
              else:
                y = (a ^ 2) ^ b
              repeat 2:
                for k in top(N / 2):
                  pool(sum(x[m] for m in all))
            each:
              move(i, min(y, 1000))""");
  }
}
