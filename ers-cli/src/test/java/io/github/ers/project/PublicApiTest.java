package io.github.ers.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import io.github.ers.Internal;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the public API, which every later release must keep, against a committed list. */
class PublicApiTest {
  private static final Pattern TYPE_NAME = Pattern.compile("(?:[a-z][a-z0-9]*\\.)+[A-Z][\\w$]*");
  private static final Pattern PACKAGE_PREFIX = Pattern.compile("(?:[a-z][a-z0-9]*\\.)+(?=[A-Z])");

  private final List<Class<?>> types =
      Product.CLASSES.stream()
          .<Class<?>>map(JavaClass::reflect)
          .filter(PublicApiTest::isApi)
          .sorted(Comparator.comparing(Class::getName))
          .toList();

  @Test
  void theApiIsTheListedOne() throws IOException {
    List<String> lines = new ArrayList<>();
    for (Class<?> type : types) {
      lines.add(header(type));
      members(type)
          .map(member -> "  " + PACKAGE_PREFIX.matcher(member).replaceAll(""))
          .sorted()
          .forEach(lines::add);
    }
    Path actual = Files.write(Path.of("target", "public-api.txt"), lines);

    assertThat(actual)
        .as("mark additions @Internal, or copy %s to ers-cli/src/test/resources", actual)
        .hasSameTextualContentAs(Path.of("src/test/resources/public-api.txt"));
  }

  @Test
  void theApiMentionsNoInternalOrVendorType() {
    Set<String> api = types.stream().map(Class::getName).collect(Collectors.toSet());

    assertThat(
            types.stream()
                .flatMap(type -> Stream.concat(Stream.of(header(type)), members(type)))
                .flatMap(line -> TYPE_NAME.matcher(line).results())
                .map(match -> match.group())
                .filter(name -> !name.startsWith("java.") && !api.contains(name))
                .distinct())
        .isEmpty();
  }

  private static boolean isApi(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return Modifier.isPublic(type.getModifiers())
        && !isInternal(type)
        && (outer == null ? !isInternal(type.getPackage()) : isApi(outer));
  }

  private static boolean isInternal(AnnotatedElement element) {
    return element.isAnnotationPresent(Internal.class);
  }

  private static String header(Class<?> type) {
    String kind =
        type.isInterface()
            ? "interface"
            : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    return kind
        + " "
        + type.getName()
        + Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Arrays.stream(type.getGenericInterfaces()))
            .map(Type::getTypeName)
            .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum<.*)"))
            .map(name -> " : " + name)
            .collect(Collectors.joining());
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(member -> !member.isSynthetic() && !isInternal((AnnotatedElement) member))
        .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
        .map(
            member ->
                member instanceof Field field
                    ? field.toGenericString()
                    : ((Executable) member).toGenericString())
        .map(text -> text.replace(type.getName() + ".", "").replaceFirst("^public ", ""));
  }
}
