package dev.lichen.baselines;

import dev.lichen.check.ContractTest;
import java.util.Set;
import org.junit.jupiter.api.Tag;

@Tag("full")
class ComparatorsContractTest extends ContractTest {
  ComparatorsContractTest() {
    super(
        new ComparatorsPlugin(),
        Set.of(
            "loop=aoa",
            "loop=hho",
            "loop=jaya",
            "loop=mba",
            "loop=sca",
            "loop=ssa",
            "loop=tlbo",
            "loop=woa"));
  }
}
