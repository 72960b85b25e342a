package dev.lichen.baselines;

import dev.lichen.check.ContractTest;
import java.util.Set;
import org.junit.jupiter.api.Tag;

@Tag("full")
class BaselinesContractTest extends ContractTest {
  BaselinesContractTest() {
    super(new BaselinesPlugin(), Set.of("loop=gwo"));
  }
}
