/**
 * Reads an instance from any form that people keep one in, and writes it as ers-instance/1. Each
 * form fills a draft, which the instance flags complete.
 */
@Internal
@NullMarked
package io.github.ers.io.instance;

import io.github.ers.Internal;
import org.jspecify.annotations.NullMarked;
