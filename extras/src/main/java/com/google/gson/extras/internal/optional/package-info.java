/** The optionals of the JDK. */
@NullMarked
package com.google.gson.extras.internal.optional;

import org.jspecify.annotations.NullMarked;
