/** The build check: a Maven goal, and a program for other builds. */
@NullMarked
package io.github.gsonextend.check;

import org.jspecify.annotations.NullMarked;
