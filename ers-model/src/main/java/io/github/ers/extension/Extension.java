package io.github.ers.extension;

/**
 * Offers parts to the workbench. Name the implementing class in {@code
 * META-INF/services/io.github.ers.extension.Extension} and put its jar on the class path.
 */
public interface Extension {
  void register(Registry registry);
}
