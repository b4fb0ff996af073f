/** Strict reading. */
@NullMarked
package com.google.gson.extras.internal.strict;

import org.jspecify.annotations.NullMarked;
