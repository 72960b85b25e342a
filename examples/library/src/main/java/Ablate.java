import dev.lichen.Lichen;
import dev.lichen.recipe.Recipe;
import dev.lichen.study.Findings;
import dev.lichen.study.Study;
import java.nio.file.Path;

public class Ablate {
  public static void main(String[] args) {
    Recipe sos = Lichen.recipe("sos");
    Findings findings = Study.named("overshoot")
        .parts(Overshoot.class)
        .ablation(sos, sos.with("boundary", "reflect").with("commensalism", "overshoot"))
        .problems("sphere", "rastrigin")
        .with("dimensions", 10).with("shifts", 0, 0.3).with("evaluations", 5_000).with("runs", 15)
        .run();
    findings.effects().forEach(System.out::println);
    System.out.println(findings.ranks());
    System.out.println(findings.writeReport(Path.of("target/overshoot")));
  }
}
