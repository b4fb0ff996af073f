/** The encodings in which JSON is saved. */
@NullMarked
package com.google.gson.extras.internal.encoding;

import org.jspecify.annotations.NullMarked;
