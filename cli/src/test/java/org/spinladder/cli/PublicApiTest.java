package org.spinladder.cli;

import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is public is promised to later releases, as docs/installing.md says. */
final class PublicApiTest {
  private static final String LIBRARIES =
      "model solver exact-diag perturbation phase-diagram runner reports validation";

  @Test
  void aPromisedSignatureNamesOnlyPromisedTypes() {
    Stream<JavaMember> promised =
        classesOf(LIBRARIES.split(" ")).stream()
            .filter(PublicApiTest::isPromised)
            .flatMap(type -> type.getMembers().stream())
            .filter(PublicApiTest::isOffered);
    assertThat(promised).isNotEmpty().filteredOn(PublicApiTest::leaks).isEmpty();
  }

  private static JavaClasses classesOf(String... modules) {
    return new ClassFileImporter()
        .importPaths(
            Stream.of(modules).map(module -> Path.of("..", module, "target", "classes")).toList());
  }

  private static boolean isPromised(JavaClass type) {
    return type.getModifiers().contains(PUBLIC)
        && type.getEnclosingClass().map(PublicApiTest::isPromised).orElse(true)
        && !type.getName().matches(".*\\.(internal|validation\\.checks)\\..*");
  }

  private static boolean isOffered(JavaMember member) {
    return member.getModifiers().contains(PUBLIC) || member.getModifiers().contains(PROTECTED);
  }

  private static boolean leaks(JavaMember member) {
    return member.getAllInvolvedRawTypes().stream()
        .map(JavaClass::getBaseComponentType)
        .anyMatch(type -> type.getName().startsWith("org.spinladder.") && !isPromised(type));
  }
}
