/** How the cost of labelled and converted values grows with their number and their depth. */
@NullMarked
package io.github.gsonextend.metrics.scaling;

import org.jspecify.annotations.NullMarked;
