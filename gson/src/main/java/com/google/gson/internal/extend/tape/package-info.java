/** Buffers a value of a document, and replays it, or a Java value, as tokens. */
@NullMarked
package com.google.gson.internal.extend.tape;

import org.jspecify.annotations.NullMarked;
