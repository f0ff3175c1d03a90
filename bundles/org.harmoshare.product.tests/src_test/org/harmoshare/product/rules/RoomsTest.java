package org.harmoshare.product.rules;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the engine's packages to the order in docs/architecture.md. */
class RoomsTest {
  private static final String INTERNAL = "org.harmoshare.core.internal.";
  private static final List<String> ROOMS =
      List.of(
          "plugins",
          "reading",
          "spectra",
          "conventions",
          "probes",
          "metering",
          "impedances",
          "uncertainty",
          "trends",
          "findings",
          "periods",
          "checks",
          "allocation");

  private static final JavaClasses CLASSES =
      Shipped.CLASSES.that(resideInAPackage("org.harmoshare.core.."));

  @Test
  void eachRoomUsesOnlyThoseBeforeIt() {
    for (int i = 0; i + 1 < ROOMS.size(); i++) {
      String[] later =
          ROOMS.stream().skip(i + 1L).map(room -> INTERNAL + room).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(INTERNAL + ROOMS.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(CLASSES);
    }
  }

  @Test
  void onlyTheFacadesEnterTheRoomsAndNoRoomCallsThemBack() {
    String facades = "org\\.harmoshare\\.core\\.(Engine|CaseResult)(\\$.*)?";
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + "*")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(facades)
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage(INTERNAL + "*")
        .and()
        .haveNameNotMatching(facades)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(INTERNAL + "*")
        .check(CLASSES);
  }

  @Test
  void everyRoomIsListed() throws IOException {
    Path internal =
        Path.of(
            System.getProperty("test.root"),
            "bundles/org.harmoshare.core/src",
            INTERNAL.replace('.', '/'));
    assertEquals(Set.copyOf(ROOMS), Set.copyOf(names(internal)));
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }
}
