package org.coppice.e2e;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.coppice.test.Coppice;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The rules of the architecture, checked on the bundles as they ship. */
class ArchitectureIT {
  private static final String PUBLIC =
      "org.coppice.(api|core|signs.notation|signs.search|shell.options).*";
  private static final String FRIENDS = ";coppice=";
  private static final Map<String, Attributes> MANIFESTS = new TreeMap<>();
  private static JavaClasses classes;

  @BeforeAll
  static void readTheBundles() throws IOException {
    List<Location> jars = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Coppice.home())) {
      for (Path file :
          files
              .filter(f -> f.getFileName().toString().matches("org\\.coppice\\.[a-z.]+\\.jar"))
              .toList()) {
        try (JarFile jar = new JarFile(file.toFile())) {
          Attributes headers = jar.getManifest().getMainAttributes();
          MANIFESTS.put(headers.getValue("Bundle-SymbolicName"), headers);
          jars.add(Location.of(jar));
        }
      }
    }
    classes =
        new ClassFileImporter()
            .withImportOption(at -> at.contains("/org/coppice/"))
            .importLocations(jars);
    assertThat(MANIFESTS)
        .containsKeys("org.coppice.api", "org.coppice.decoder", "org.coppice.gogo");
  }

  @Test
  void aBundleImportsOnlyLibrariesAndWhatItsFriendsShare() {
    MANIFESTS.forEach(
        (bundle, headers) ->
            assertThat(clauses(headers, "Import-Package"))
                .as("the imports of " + bundle)
                .filteredOn(name -> name.startsWith("org.coppice.") && !name.startsWith(bundle))
                .allMatch(name -> name.matches(PUBLIC) || name.contains(FRIENDS)));
  }

  @Test
  void eachExportHasAVersionAndIsALibraryOrForFriendsOnly() {
    MANIFESTS.forEach(
        (bundle, headers) ->
            assertThat(clauses(headers, "Export-Package"))
                .as("the exports of " + bundle)
                .allMatch(clause -> clause.matches(PUBLIC) || clause.contains("mandatory:="))
                .allMatch(clause -> clause.startsWith(bundle) && clause.contains(";version=")));
  }

  /** A framework restarts a bundle when one that it imports from is updated. */
  @Test
  void nothingIsWiredToAStageAndTheTranslatorIsNotWiredToTheJobRunner() {
    MANIFESTS.forEach(
        (bundle, headers) ->
            assertThat(clauses(headers, "Import-Package"))
                .as("the imports of " + bundle)
                .noneMatch(name -> name.matches("org.coppice.(stages|pipeline).*")));
  }

  @Test
  void noBundleHasAnActivatorOrAHiddenDependency() {
    MANIFESTS.forEach(
        (bundle, headers) -> {
          for (String header :
              List.of("Bundle-Activator", "DynamicImport-Package", "Require-Bundle")) {
            assertThat(headers.getValue(header)).as("%s of %s", header, bundle).isNull();
          }
        });
    noClasses()
        .should()
        .callMethod(Class.class, "forName", String.class)
        .orShould()
        .callMethod(Class.class, "forName", String.class, boolean.class, ClassLoader.class)
        .check(classes);
  }

  @Test
  void theApiHasNoThirdPartyTypes() {
    assertThat(clauses(MANIFESTS.get("org.coppice.api"), "Import-Package"))
        .allMatch(clause -> clause.startsWith("org.coppice.api"));
  }

  @Test
  void eachInterfaceOfTheApiSaysWhoImplementsIt() {
    assertThat(classes)
        .filteredOn(type -> type.getPackageName().startsWith("org.coppice.api"))
        .filteredOn(type -> type.isInterface() && type.getModifiers().contains(JavaModifier.PUBLIC))
        .filteredOn(type -> !type.isSealed())
        .filteredOn(type -> !type.isAnnotatedWith("org.osgi.annotation.versioning.ConsumerType"))
        .filteredOn(type -> !type.isAnnotatedWith("org.osgi.annotation.versioning.ProviderType"))
        .isEmpty();
  }

  @Test
  void thereIsNoStaticMutableState() {
    fields().that().areStatic().should().beFinal().check(classes);
    String mutable =
        "java.lang.(ThreadLocal|StringB.*)|java.util.(Random|Hash.*|Tree.*|ArrayList|concurrent.(atomic|Concurrent).*)";
    assertThat(classes.stream().flatMap(type -> type.getFields().stream()))
        .filteredOn(field -> field.getModifiers().contains(JavaModifier.STATIC))
        .filteredOn(field -> field.getRawType().getName().matches(mutable))
        .map(JavaField::getFullName)
        .isEmpty();
  }

  @Test
  void algorithmsDoNotTouchTheFramework() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.coppice.pipeline..",
            "org.coppice.registry",
            "org.coppice.translator..",
            "..shell..",
            "..gogo..",
            "..console..",
            "..web..",
            "org.coppice.cluster")
        .and()
        .areNotAnnotatedWith("org.osgi.service.component.annotations.Component")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.osgi.framework..")
        .check(classes);
  }

  @Test
  void classesAreNamedForWhatTheyAre() {
    assertThat(classes)
        .map(JavaClass::getName)
        .noneMatch(name -> name.matches(".*(Utils?|Helper|Manager|Impl)"));
  }

  private static List<String> clauses(Attributes headers, String header) {
    String value = headers.getValue(header);
    return value == null ? List.of() : List.of(value.replaceAll("\"[^\"]*\"", "").split(","));
  }
}
