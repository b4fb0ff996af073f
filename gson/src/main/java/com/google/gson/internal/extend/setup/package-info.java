/** What a Gson was built with, and which of its adapters answers for a type. */
@NullMarked
package com.google.gson.internal.extend.setup;

import org.jspecify.annotations.NullMarked;
