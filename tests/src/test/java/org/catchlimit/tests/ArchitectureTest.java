package org.catchlimit.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.catchlimit.core.contract.Analysis;
import org.catchlimit.tests.support.Cli;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("testkit"))
          .importPackages("org.catchlimit");
  private static final Map<String, Integer> LAYERS =
      Map.of(
          "core",
          0,
          "report",
          1,
          "escapement",
          2,
          "indirect",
          2,
          "projection",
          2,
          "browser",
          3,
          "aws",
          3,
          "cli",
          4,
          "benchmark",
          5);
  private static final Set<String> INEXACT =
      Set.of(
          "exp", "expm1", "log", "log10", "log1p", "pow", "sin", "cos", "tan", "asin", "acos",
          "atan", "atan2", "sinh", "cosh", "tanh", "cbrt", "hypot", "random");

  @Test
  void arrowsPointOneWayAndAnalysesDoNotMeet() {
    assertThat(
            CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("org.catchlimit.")))
        .isNotEmpty()
        .allMatch(
            use -> {
              String from = module(use.getOriginClass());
              String to = module(use.getTargetClass());
              return from.equals(to) || LAYERS.get(from) > LAYERS.get(to);
            });
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.catchlimit.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void runnersKnowNoAnalysis() {
    noClasses()
        .that()
        .resideInAnyPackage("..catchlimit.cli..", "..catchlimit.aws..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..escapement..", "..indirect..", "..projection..")
        .check(CLASSES);
  }

  @Test
  void modelsArePureMathematics() {
    noClasses()
        .that()
        .resideInAPackage("org.catchlimit.*.model")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.n?io\\..*|com\\.fasterxml\\..*|software\\.amazon\\..*|org\\.catchlimit\\.(report\\..*|.*\\.(input|output|store|table|settings|contract)\\..*|core\\.json\\..*|core\\.text\\.Csv)")
        .check(CLASSES);
  }

  @Test
  void theEscapementModelStandsAlone() {
    noClasses()
        .that()
        .resideInAPackage("..escapement.model")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.catchlimit\\.(?!escapement\\.model\\.).*")
        .check(CLASSES);
  }

  @Test
  void escapementsOutputsReadItsResultsAlone() {
    noClasses()
        .that()
        .resideInAnyPackage("..escapement.output..", "..escapement.result")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..escapement.engine", "..escapement.diagnostics", "..escapement.input")
        .check(CLASSES);
  }

  @Test
  void everyPackageHasANote() throws IOException {
    try (Stream<Path> files = Files.walk(Cli.ROOT.resolve("functions"))) {
      assertThat(
              files
                  .filter(file -> file.toString().matches(".*src.main.java.*\\.java"))
                  .map(Path::getParent)
                  .distinct())
          .isNotEmpty()
          .allMatch(folder -> Files.exists(folder.resolve("package-info.java")));
    }
  }

  @Test
  void noSumIsLeftToTheJdk() {
    assertThat(
            CLASSES.stream()
                .filter(type -> !module(type).equals("benchmark"))
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(
                    call ->
                        call.getTargetOwner().isEquivalentTo(DoubleStream.class)
                            || call.getTargetOwner().isEquivalentTo(Collectors.class)))
        .isNotEmpty()
        .noneMatch(call -> call.getName().matches("sum|average|summingDouble|averagingDouble"));
  }

  @Test
  void onlyTheAwsModuleKnowsAws() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.catchlimit.aws..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("software.amazon..", "com.amazonaws..")
        .check(CLASSES);
  }

  @Test
  void noResultRestsOnMathThatDiffersBetweenProcessors() {
    assertThat(
            CLASSES.stream()
                .filter(type -> !module(type).equals("benchmark"))
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(call -> call.getTargetOwner().isEquivalentTo(Math.class)))
        .isNotEmpty()
        .noneMatch(call -> INEXACT.contains(call.getName()));
  }

  /**
   * Whatever is public is a promise, so a class is public only if something outside its package
   * needs it.
   */
  @Test
  void nothingIsPublicWithoutNeed() {
    assertThat(
            CLASSES.stream()
                .filter(
                    type ->
                        type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(
                    type ->
                        !type.isAssignableTo(Analysis.class)
                            && !type.getSimpleName()
                                .matches("Main|Script|ScriptBuild|Benchmark|.*Handler"))
                .filter(
                    type ->
                        type.getDirectDependenciesToSelf().stream()
                            .allMatch(
                                use -> use.getOriginClass().getPackage().equals(type.getPackage())))
                .filter(type -> !isInAPublicSignature(type))
                // The first is for the engine's tests. Uses of constants and of annotations leave
                // no trace.
                .filter(type -> !type.getSimpleName().matches("RiskOverYears|GridLimits|JsonName"))
                .map(JavaClass::getName))
        .isEmpty();
  }

  private static boolean isInAPublicSignature(JavaClass type) {
    return type.getPackage().getClasses().stream()
        .filter(
            other ->
                !other.getName().startsWith(type.getName())
                    && other.getModifiers().contains(JavaModifier.PUBLIC))
        .flatMap(other -> other.getCodeUnits().stream())
        .anyMatch(
            unit ->
                unit.getModifiers().contains(JavaModifier.PUBLIC)
                    && unit.getAllInvolvedRawTypes().contains(type));
  }

  private static String module(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[2];
  }
}
