/** The proxies and lazy collections of Hibernate, which is known by name alone. */
@NullMarked
package com.google.gson.extras.internal.hibernate;

import org.jspecify.annotations.NullMarked;
