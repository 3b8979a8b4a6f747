package io.github.ers.io.instance;

import io.github.ers.instance.Instance;
import io.github.ers.io.tree.Node;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/** Reads an instance from a file of any known form, which it tells by the content. */
public final class InstanceReader {
  private InstanceReader() {}

  /**
   * Returns the instance in a file as the flags complete it.
   *
   * @param flags see {@link InstanceFlags#NAMES}
   * @param notes hears each default that was taken and each part of the file that was left out
   */
  public static Instance read(Path file, Map<String, String> flags, Consumer<String> notes) {
    return InstanceFlags.complete(
        InstanceJson.read(Node.read(file), file.toString(), notes), new Flags(flags), notes);
  }
}
