/** Dates and times: as text in a pattern, which needs java.time, and fitted to one another. */
@NullMarked
package com.google.gson.internal.extend.date;

import org.jspecify.annotations.NullMarked;
