package com.google.gson.internal.extend.object;

import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.error.Problem;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gets or sets a value through a method of the user's. */
public final class MethodAccess extends FieldAccess {
  /** What a setter threw, on its way to the code that knows the path. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Fault fault;

    Failure(Fault fault) {
      this.fault = fault;
    }
  }

  private final Method method;
  private final @Nullable FieldAccess backing;

  private MethodAccess(Method method, @Nullable FieldAccess backing) {
    this.method = method;
    this.backing = backing;
  }

  /**
   * The backing field, if there is one, tells what an instance holds. The return type spares a
   * caller's verification the loading of this class.
   */
  public static FieldAccess of(Method method, @Nullable FieldAccess backing) {
    return new MethodAccess(method, backing);
  }

  boolean hasBacking() {
    return backing != null;
  }

  @Override
  public @Nullable Object get(Object owner) throws IllegalAccessException {
    try {
      return call(method, owner, false);
    } catch (Fault fault) {
      throw Errors.of(method).writing(fault);
    }
  }

  @Override
  public void set(Object owner, @Nullable Object value) throws IllegalAccessException {
    try {
      Object unused = call(method, owner, true, value);
    } catch (Fault fault) {
      throw new Failure(fault);
    }
  }

  @Override
  public @Nullable Object current(Object owner) throws IllegalAccessException {
    return backing == null ? null : backing.current(owner);
  }

  /** Only on reading is the message of a failure repeated: on writing it may quote a secret. */
  static @Nullable Object call(
      Method method, Object owner, boolean reading, @Nullable Object... arguments)
      throws Fault, IllegalAccessException {
    try {
      return method.invoke(owner, arguments);
    } catch (InvocationTargetException e) {
      Throwable thrown = Objects.requireNonNull(e.getCause());
      if (thrown instanceof VirtualMachineError) {
        throw (VirtualMachineError) thrown;
      } else if (thrown instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw failure("it", thrown, reading);
    }
  }

  static Fault failure(String who, Throwable thrown, boolean withMessage) {
    String message = withMessage ? thrown.getMessage() : null;
    String said = message == null ? "" : ": " + Messages.shorten(message, 200);
    return new Fault(
        Problem.METHOD_FAILED, who + " threw " + thrown.getClass().getName() + said, thrown);
  }
}
