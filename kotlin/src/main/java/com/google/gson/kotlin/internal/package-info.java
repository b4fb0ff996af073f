/** What Kotlin's metadata says about a class, as the core's rules for it. This is no API. */
@NullMarked
package com.google.gson.kotlin.internal;

import org.jspecify.annotations.NullMarked;
