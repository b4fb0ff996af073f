package com.google.gson.internal.extend.tape;

import com.google.gson.JsonParseException;
import com.google.gson.internal.extend.error.Fault;

/** Carries the fault of a Java value through the adapter that was reading it. */
public final class Misfit extends JsonParseException {
  private static final long serialVersionUID = 1L;

  public final Fault fault;

  public Misfit(Fault fault) {
    super(fault.getMessage(), fault.getCause());
    this.fault = fault;
  }
}
