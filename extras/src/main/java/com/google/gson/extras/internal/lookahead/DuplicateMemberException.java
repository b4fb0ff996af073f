package com.google.gson.extras.internal.lookahead;

import com.google.gson.extend.GsonExtensionException;

/** A name that an object repeats. The name has been consumed, and its value has not. */
public final class DuplicateMemberException extends GsonExtensionException {
  private static final long serialVersionUID = 1L;

  public DuplicateMemberException(String path) {
    super("the member is repeated", null, path);
  }
}
