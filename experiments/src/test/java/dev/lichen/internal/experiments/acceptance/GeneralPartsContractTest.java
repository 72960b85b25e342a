package dev.lichen.internal.experiments.acceptance;

import dev.lichen.check.ContractTest;
import dev.lichen.parts.CorePlugin;
import java.util.Set;
import org.junit.jupiter.api.Tag;

/** Core has no loop that uses a slot, so its parts are tried in the families' recipes. */
@Tag("full")
class GeneralPartsContractTest extends ContractTest {
  GeneralPartsContractTest() {
    super(new CorePlugin(), Set.of());
  }
}
