package com.google.gson.internal.extend.stream;

/** A reader of objects that may have the label of a subtype among their members. */
public interface LabelAware {
  /** Whether the name that was just read is that of the object's label. */
  boolean atLabel();
}
