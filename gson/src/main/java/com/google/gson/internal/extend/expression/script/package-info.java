/** The nodes that only scripts have. */
@NullMarked
package com.google.gson.internal.extend.expression.script;

import org.jspecify.annotations.NullMarked;
