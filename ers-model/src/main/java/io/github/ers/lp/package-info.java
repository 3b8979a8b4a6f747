/** Linear and integer programs, free of any vendor's types. A backend solves them. */
@NullMarked
package io.github.ers.lp;

import org.jspecify.annotations.NullMarked;
