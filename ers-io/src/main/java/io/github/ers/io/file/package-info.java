/**
 * Bytes, text and numbers on their way in and out. Every reader decodes and every writer replaces
 * its file through this package.
 */
@Internal
@NullMarked
package io.github.ers.io.file;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
