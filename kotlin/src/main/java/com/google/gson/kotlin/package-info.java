/** Kotlin's classes in Gson. See {@link com.google.gson.kotlin.KotlinClasses}. */
@NullMarked
package com.google.gson.kotlin;

import org.jspecify.annotations.NullMarked;
