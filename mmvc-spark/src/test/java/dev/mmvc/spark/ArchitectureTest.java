package dev.mmvc.spark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The front ends go through the API, but for a few narrow entry points. */
class ArchitectureTest {
  /** A nested type counts as the type that it is in. */
  private static Set<String> internalTypesUsedBy(String frontEnd) {
    return new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages(frontEnd)
            .stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .map(Dependency::getTargetClass)
            .map(type -> type.getBaseComponentType().getName())
            .filter(
                name ->
                    name.matches("dev\\.mmvc\\.(.*\\.)?internal\\..*")
                        && !name.startsWith(frontEnd))
            .map(name -> name.replaceAll(".*\\.|\\$.*", ""))
            .collect(Collectors.toSet());
  }

  @Test
  void theCommandLineUsesOnlyThese() {
    assertThat(internalTypesUsedBy("dev.mmvc.cli"))
        .containsExactlyInAnyOrder(
            "AtomicFile",
            "Batch",
            "SolutionJson",
            "SelectionJson",
            "PageData",
            "PlanWriter",
            "KeptList",
            "NameList",
            "Assignment",
            "PickWords",
            "PickJson",
            "Refusal");
  }

  /**
   * Its tasks join and solve parts of a table, so they use the core's graphs, links and questions.
   */
  @Test
  void sparkKnowsNoEngineAndDecidesNoLayout() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..internal.engine..",
            "..internal.reduce",
            "..internal.problem",
            "..internal.layout",
            "..internal.format..")
        .check(
            new ClassFileImporter()
                .withImportOption(location -> !location.contains("test-classes"))
                .importPackages("dev.mmvc.spark"));
  }
}
