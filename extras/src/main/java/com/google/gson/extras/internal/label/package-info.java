/** The labels of subtypes. */
@NullMarked
package com.google.gson.extras.internal.label;

import org.jspecify.annotations.NullMarked;
