package dev.mmvc.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Dependencies go one way. The test of this name in mmvc-spark, which sees both front ends, lists
 * their entry points.
 */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.mmvc");
  private static final String[] ENGINES = {
    "..tables..",
    "..dense..",
    "..engine.cover..",
    "..hubs..",
    "..mincover..",
    "..local..",
    "..cuts..",
    "..counting.."
  };

  @Test
  void noPackagesFormACircle() {
    slices().matching("dev.mmvc.internal.(*)..").should().beFreeOfCycles().check(CLASSES);
    slices().matching("dev.mmvc.internal.(**)").should().beFreeOfCycles().check(CLASSES);
    slices().matching("dev.mmvc.io.internal.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void readersKnowNoOptionAndNoThreshold() {
    noClasses()
        .that()
        .resideInAnyPackage("..io.internal.format..", "..io.internal.layout", "..io.internal.items")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..io.internal.load", "..internal.link")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(Threshold|GraphFiles).*")
        .check(CLASSES);
  }

  @Test
  void theCoreNeedsOnlyTheJdkAndTouchesNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.mmvc", "dev.mmvc.internal..")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages(
            "dev.mmvc",
            "dev.mmvc.internal..",
            "java.lang..",
            "java.util..",
            "java.math",
            "java.time",
            "java.nio",
            "java.nio.charset",
            "java.security",
            "java.io",
            "org.jspecify..")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.(File.*|RandomAccessFile|PrintWriter|PrintStream)")
        .check(CLASSES);
  }

  @Test
  void enginesKnowNeitherEachOtherNorLabelsNorTheirCallers() {
    for (String engine : ENGINES) {
      // Regions and narrow components are solved with the tables.
      String[] others =
          Stream.concat(
                  Stream.of(ENGINES)
                      .filter(other -> !other.equals(engine) && !other.equals("..tables..")),
                  Stream.of("dev.mmvc", "..run.."))
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(engine)
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(others)
          .orShould()
          .dependOnClassesThat()
          .haveNameMatching(".*(StoredGraph|Labels|LabelTable)")
          .check(CLASSES);
    }
  }

  @Test
  void eachLibraryStaysInItsModule() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.mmvc.cpsat..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.ortools..", "dev.mmvc.cpsat..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.mmvc.simd..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jdk.incubator..", "dev.mmvc.simd..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.mmvc.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "dev.mmvc.cli..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("dev.mmvc.jgrapht")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.mmvc..internal..")
        .check(CLASSES);
  }

  @Test
  void theCheckerSharesNoCodeWithTheSolver() {
    noClasses()
        .that()
        .resideInAPackage("dev.mmvc.proof..")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages("dev.mmvc.proof..", "java..", "org.jspecify..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.mmvc.proof..", "dev.mmvc.io")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.mmvc.proof..")
        .check(CLASSES);
  }
}
