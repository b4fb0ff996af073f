/** Recipes for the shape of an object. */
@NullMarked
package io.github.gsonextend.examples.objects;

import org.jspecify.annotations.NullMarked;
