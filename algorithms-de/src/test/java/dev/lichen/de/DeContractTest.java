package dev.lichen.de;

import dev.lichen.check.ContractTest;
import java.util.Set;
import org.junit.jupiter.api.Tag;

@Tag("full")
class DeContractTest extends ContractTest {
  DeContractTest() {
    super(new DePlugin(), Set.of());
  }
}
