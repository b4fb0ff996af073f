/** Serializers that are chosen by a value's class. */
@NullMarked
package com.google.gson.extras.internal.registry;

import org.jspecify.annotations.NullMarked;
