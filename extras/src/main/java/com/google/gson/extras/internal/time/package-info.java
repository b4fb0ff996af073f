/** ISO-8601 forms of dates and times. */
@NullMarked
package com.google.gson.extras.internal.time;

import org.jspecify.annotations.NullMarked;
