package io.github.ers.ortools;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Keeps the native libraries of a jar unpacked on disk. Each file appears by an atomic rename, so
 * several JVMs may unpack at once, and one that a cleaner removed or cut short is put back.
 */
final class NativeCache {
  private final String platform;
  private final String library;

  /** Takes the jar's folder of libraries and the name of one file in it. */
  NativeCache(String platform, String library) {
    this.platform = platform;
    this.library = library;
  }

  /**
   * Returns a folder with the libraries: under the root, or a temporary one if that is unusable.
   */
  Path unpack(Path root) throws IOException {
    URL resource = NativeCache.class.getResource("/" + platform + "/" + library);
    if (resource == null || !(resource.openConnection() instanceof JarURLConnection connection)) {
      throw new IOException("no jar on the class path holds " + platform + "/" + library);
    }
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      List<JarEntry> entries =
          jar.stream()
              .filter(e -> !e.isDirectory() && e.getName().startsWith(platform + "/"))
              .toList();
      // A user without a home has the relative home "?", which is no place to keep anything.
      if (!root.isAbsolute()) {
        return unpackForThisRun(jar, entries);
      }
      try {
        return fill(Files.createDirectories(root.resolve(folderName(entries))), jar, entries);
      } catch (IOException unwritable) {
        return unpackForThisRun(jar, entries);
      }
    }
  }

  /** Names the folder for its content, so that two releases never share one. */
  private String folderName(List<JarEntry> entries) {
    long checksum = entries.stream().mapToLong(JarEntry::getCrc).sum();
    return platform + "-" + Long.toHexString(checksum);
  }

  private static Path unpackForThisRun(JarFile jar, List<JarEntry> entries) throws IOException {
    Path folder = Files.createTempDirectory("ers-native");
    folder.toFile().deleteOnExit();
    entries.forEach(entry -> fileFor(folder, entry).toFile().deleteOnExit());
    return fill(folder, jar, entries);
  }

  private static Path fill(Path folder, JarFile jar, List<JarEntry> entries) throws IOException {
    for (JarEntry entry : entries) {
      Path file = fileFor(folder, entry);
      if (isWhole(file, entry)) {
        continue;
      }
      Path part = folder.resolve(UUID.randomUUID() + ".part");
      try (InputStream content = jar.getInputStream(entry)) {
        Files.copy(content, part);
        // Another JVM may have won meanwhile, and Windows cannot replace a library in use.
        if (!isWhole(file, entry)) {
          Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        }
      } finally {
        Files.deleteIfExists(part);
      }
    }
    return folder;
  }

  private static Path fileFor(Path folder, JarEntry entry) {
    return folder.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
  }

  private static boolean isWhole(Path file, JarEntry entry) {
    return file.toFile().length() == entry.getSize();
  }
}
