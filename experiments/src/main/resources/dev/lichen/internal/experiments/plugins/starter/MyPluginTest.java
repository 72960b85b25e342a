package @package@;

import dev.lichen.check.ContractTest;
import java.util.Set;

/** Tries every part and recipe of the plugin against Lichen's contract. */
class MyPluginTest extends ContractTest {
  MyPluginTest() {
    // The set names the parts that are meant to be centre-biased, as in "commensalism=my-step".
    super(new MyPlugin(), Set.of());
  }
}
