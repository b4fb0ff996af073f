/** A reader that looks ahead, for labels and for strict reading. */
@NullMarked
package com.google.gson.extras.internal.lookahead;

import org.jspecify.annotations.NullMarked;
