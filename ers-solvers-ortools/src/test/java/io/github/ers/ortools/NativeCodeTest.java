package io.github.ers.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.ers.BackendException;
import io.github.ers.extension.Extension;
import io.github.ers.extension.Registry;
import io.github.ers.run.Parallel;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeCodeTest {
  private static final String LIBRARY = System.mapLibraryName("jniortools");

  @Test
  void concurrentUnpackingLeavesWholeFilesThatLaterStartsReuse(@TempDir Path root)
      throws IOException {
    NativeCache cache = new NativeCache(NativeCode.platform(), LIBRARY);
    Parallel.run(2, thread -> unpack(cache, root));
    Path library = cache.unpack(root).resolve(LIBRARY);
    FileTime marked = FileTime.fromMillis(0);
    Files.setLastModifiedTime(library, marked);

    cache.unpack(root);
    assertThat(library).startsWith(root);
    assertThat(Files.getLastModifiedTime(library)).isEqualTo(marked);
    assertThat(library.getParent().toFile().list()).noneMatch(name -> name.endsWith(".part"));

    Files.write(library, new byte[] {1});
    cache.unpack(root);
    try (InputStream packed =
        getClass().getResourceAsStream("/" + NativeCode.platform() + "/" + LIBRARY)) {
      assertThat(library).hasBinaryContent(packed.readAllBytes());
    }
  }

  @Test
  void anUnusableCacheGivesWayToATemporaryFolder(@TempDir Path folder) throws IOException {
    Path notAFolder = Files.createFile(folder.resolve("file"));

    assertThat(new NativeCache(NativeCode.platform(), LIBRARY).unpack(notAFolder).resolve(LIBRARY))
        .isNotEmptyFile();
  }

  @Test
  void namesAPlatformThatHasNoJar(@TempDir Path root) {
    assertThatThrownBy(() -> new NativeCache("ortools-plan9-mips", LIBRARY).unpack(root))
        .hasMessageContaining("ortools-plan9-mips");
  }

  @Test
  void addsTheRemedyToTheSystemsMessage() {
    assertThat(
            NativeCode.explain(
                new UnsatisfiedLinkError("x.so: failed to map segment from shared object")))
        .contains("x.so", "noexec", "ERS_CACHE");
    assertThat(
            NativeCode.explain(
                new UnsatisfiedLinkError("Error loading shared library ld-linux-x86-64.so.2")))
        .contains("musl");
  }

  @Test
  void canBeTurnedOff() {
    System.setProperty("ers.native", "off");
    try {
      assertThatThrownBy(GlopBackend::new)
          .isInstanceOf(BackendException.class)
          .hasMessageContaining("turned off");
    } finally {
      System.clearProperty("ers.native");
    }
  }

  @Test
  void registersWithoutOrToolsOnTheClassPath() throws Exception {
    URL[] ours =
        Stream.of(OrToolsExtension.class, Extension.class)
            .map(c -> c.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader loader = new URLClassLoader(ours, ClassLoader.getPlatformClassLoader())) {
      Class<?> registryType = loader.loadClass(Registry.class.getName());
      List<Object> names = new ArrayList<>();
      Object registry =
          Proxy.newProxyInstance(
              loader,
              new Class<?>[] {registryType},
              (proxy, method, arguments) -> names.add(arguments[0]));
      Class<?> extension = loader.loadClass(OrToolsExtension.class.getName());

      extension
          .getMethod("register", registryType)
          .invoke(extension.getConstructor().newInstance(), registry);

      assertThat(names).contains("glop", "clp", "cp-sat", "scip");
    }
  }

  private static void unpack(NativeCache cache, Path root) {
    try {
      cache.unpack(root);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
