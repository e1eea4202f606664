package dev.assetrelocator.processor;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameContaining;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.google.common.collect.ImmutableList;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.JUnit4;

/** Checks the compiled classes against the map in CONTRIBUTING.md. */
@RunWith(JUnit4.class)
public class ArchitectureTest {
  private static final String ROOT = "dev.assetrelocator.processor";

  /** A package may use only those before it, so there is no cycle. The top package comes last. */
  private static final ImmutableList<String> ORDER =
      Stream.of(
              ".diagnostics",
              ".concurrent",
              ".json",
              ".paths",
              ".paths.glob",
              ".files",
              ".model",
              ".config.template",
              ".config",
              ".incremental",
              ".source",
              ".source.standalone",
              ".source.symbols",
              ".source.values",
              ".source.evaluate",
              ".source.plain",
              ".source.declare",
              ".resolve",
              ".natives.format",
              ".natives",
              ".transformers.common",
              ".transformers.css",
              ".transformers.fxml",
              ".transformers.js",
              ".transformers.html",
              ".transformers.svg",
              ".transformers.image",
              ".transformers.sprite",
              ".transformers",
              ".transform",
              ".source.verify",
              ".report",
              ".emit",
              ".codegen",
              "")
          .map(name -> ROOT + name)
          .collect(toImmutableList());

  private static final JavaClasses PROCESSOR =
      new ClassFileImporter()
          .importUrl(AssetProcessor.class.getProtectionDomain().getCodeSource().getLocation())
          .that(resideInAnyPackage(ROOT + ".."));

  @Test
  public void everyPackageHasItsPlaceInTheOrder() {
    classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(PROCESSOR);
  }

  @Test
  public void noPackageUsesALaterOne() {
    for (int i = 0; i < ORDER.size() - 1; i++) {
      String[] later = ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(PROCESSOR);
    }
  }

  @Test
  public void onlySourceAndTheEntryPointsSeeTheCompiler() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".source..")
        .and(
            not(
                belongToAnyOf(
                    AggregatingProcessor.class, AssetProcessor.class, ClaimingProcessor.class)))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "com.sun.source..",
                    "com.sun.tools..",
                    "javax.annotation.processing..",
                    "javax.lang.model..",
                    "javax.tools..")
                // JavaPoet takes its modifiers from the compiler's model.
                .and(not(nameContaining(Modifier.class.getName()))))
        .check(PROCESSOR);
  }
}
