package dev.lichen.sos;

import dev.lichen.check.ContractTest;
import java.util.Set;
import org.junit.jupiter.api.Tag;

@Tag("full")
class SosContractTest extends ContractTest {
  SosContractTest() {
    super(
        new SosPlugin(),
        Set.of("mutualism=classic", "mutualism=multi-strategy", "mutualism=subpopulation"));
  }
}
