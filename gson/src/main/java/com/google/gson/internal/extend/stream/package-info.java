/** What our classes need of Gson's readers and writers. */
@NullMarked
package com.google.gson.internal.extend.stream;

import org.jspecify.annotations.NullMarked;
