package io.github.ers.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The whole product, for tests of the project as such. They sit in the module that sees all of it.
 */
final class Product {
  /** The checkout; tests run in their module's folder. */
  static final Path ROOT = Path.of("").toAbsolutePath().getParent();

  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/jmh_generated/"))
          .importPackages("io.github.ers");

  /** Matches the last module name in the path of a class folder or of a jar. */
  private static final Pattern MODULE = Pattern.compile(".*/ers-([a-z-]+)/(?:target|\\d[^/]*)/.*");

  private Product() {}

  /** Returns a class's module, without the prefix "ers-". */
  static String moduleOf(JavaClass type) {
    Matcher matcher = MODULE.matcher(type.getSource().orElseThrow().getUri().toString());
    assertThat(matcher.matches()).as("%s lies in a module", type).isTrue();
    return matcher.group(1);
  }
}
