package dev.lichen.internal.experiments.acceptance;

import dev.lichen.baselines.BaselinesPlugin;
import dev.lichen.check.ContractTest;
import java.util.Set;
import org.junit.jupiter.api.Tag;

/** It is in this module because neighbour-search can run only in a hybrid, such as lichen-3. */
@Tag("full")
class BaselinesContractTest extends ContractTest {
  BaselinesContractTest() {
    super(new BaselinesPlugin(), Set.of("loop=gwo"));
  }
}
