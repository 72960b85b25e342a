package dev.lichen.internal.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.lichen.slot.Part;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses LICHEN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.lichen");
  private static final List<String> PLUGINS =
      Stream.of("sos", "soma", "gso", "de", "baselines", "functions")
          .map(name -> "dev.lichen." + name + "..")
          .toList();

  @Test
  void eachInternalPackageIsNamedForItsModule() {
    assertThat(LICHEN.that(resideInAPackage("dev.lichen.internal..")))
        .isNotEmpty()
        .allSatisfy(
            type ->
                assertThat(type.getSource().orElseThrow().getUri().toString())
                    .contains("/" + type.getPackageName().split("\\.", -1)[3] + "/target/"));
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(LICHEN);
  }

  @Test
  void nothingDependsOnAPlugin() {
    for (String plugin : PLUGINS) {
      noClasses()
          .that()
          .resideOutsideOfPackage(plugin)
          .and()
          .doNotHaveSimpleName("CompiledMutation")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(plugin)
          .check(LICHEN);
    }
  }

  @Test
  void theFamiliesUseOnlyThePublicApiArithmeticAndChoice() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.lichen.sos",
            "dev.lichen.soma",
            "dev.lichen.gso",
            "dev.lichen.de",
            "dev.lichen.baselines")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.lichen.internal..")
                .and(resideOutsideOfPackages("..core.arithmetic", "..core.choice")))
        .check(LICHEN);
  }

  @Test
  void reportsKnowNothingOfHowRunsAreMadeOrStored() {
    noClasses()
        .that()
        .resideInAPackage("..internal.analysis..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..internal.experiments..")
        .check(LICHEN);
  }

  @Test
  void coreAndTheFamiliesReadNoTables() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "..internal.tables", "..functions..", "..analysis.compare", "..experiments..", "..cli")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..internal.tables")
        .check(LICHEN);
  }

  @Test
  void partsAreNotPublic() {
    classes().that().areAnnotatedWith(Part.class).should().notBePublic().check(LICHEN);
  }

  @Test
  void runsUseNothingThatDiffersBetweenJvms() {
    Pattern unportable =
        Pattern.compile("a?(sin|cos|tan)h?|atan2|exp|expm1|log|log10|log1p|pow|cbrt|hypot|random");
    DescribedPredicate<JavaMethodCall> call =
        DescribedPredicate.describe(
            "a transcendental of Math",
            made ->
                made.getTargetOwner().isEquivalentTo(Math.class)
                    && unportable.matcher(made.getName()).matches());
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "..internal.analysis..", "..internal.experiments..", "..internal.cli")
        .or()
        .resideInAPackage("..experiments.tuning")
        .should()
        .callMethodWhere(call)
        .orShould()
        .dependOnClassesThat()
        .areAssignableTo(Random.class)
        .check(LICHEN);
  }
}
