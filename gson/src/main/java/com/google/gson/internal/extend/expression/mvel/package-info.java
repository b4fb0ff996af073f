/** The dialect that hands its text to real MVEL. */
@NullMarked
package com.google.gson.internal.extend.expression.mvel;

import org.jspecify.annotations.NullMarked;
