package dev.lichen.gso;

import dev.lichen.check.ContractTest;
import java.util.Set;
import org.junit.jupiter.api.Tag;

@Tag("full")
class GsoContractTest extends ContractTest {
  GsoContractTest() {
    super(new GsoPlugin(), Set.of());
  }
}
