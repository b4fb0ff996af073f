/** Questions about classes and generic types. */
@NullMarked
package com.google.gson.internal.extend.reflect;

import org.jspecify.annotations.NullMarked;
