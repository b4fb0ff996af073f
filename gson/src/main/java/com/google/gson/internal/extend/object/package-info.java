/** The one description of a class, with its one loop to read and its one to write. */
@NullMarked
package com.google.gson.internal.extend.object;

import org.jspecify.annotations.NullMarked;
