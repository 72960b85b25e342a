package dev.lichen.soma;

import dev.lichen.check.ContractTest;
import java.util.Set;
import org.junit.jupiter.api.Tag;

@Tag("full")
class SomaContractTest extends ContractTest {
  SomaContractTest() {
    super(new SomaPlugin(), Set.of());
  }
}
