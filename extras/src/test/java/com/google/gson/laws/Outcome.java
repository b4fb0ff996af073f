package com.google.gson.laws;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a call gave: a text, or else an exception. */
record Outcome(String text, Exception error) {
  /** A path ends at a colon, a comma or the line's end; names that are generated hold none. */
  private static final Pattern PATH =
      Pattern.compile("(?<![\\w$])\\$(?:[.\\[][^:,;\\n]*|(?![\\w$]))");

  static Outcome of(Callable<String> call) {
    try {
      return new Outcome(call.call(), null);
    } catch (Exception e) {
      return new Outcome(null, e);
    }
  }

  Outcome map(UnaryOperator<String> change) {
    return failed() ? this : new Outcome(change.apply(text), null);
  }

  boolean failed() {
    return error != null;
  }

  /** Whether both gave the same text, or both failed. */
  boolean agreesWith(Outcome other) {
    return Objects.equals(text, other.text);
  }

  /** The paths that the error names. */
  Set<String> paths() {
    Set<String> paths = new TreeSet<>();
    PATH.matcher(String.valueOf(error.getMessage()))
        .results()
        .map(MatchResult::group)
        .forEach(paths::add);
    return paths;
  }

  /** Whether this error names each path of the other. Gson leaves out a map's key; we need not. */
  boolean namesPathsOf(Outcome other) {
    return other.paths().stream()
        .map(
            path ->
                Pattern.quote(path.replaceAll("\\.(?=[.\\[]|$)", ".\0"))
                    .replace("\0", "\\E[^.\\[]*\\Q"))
        .allMatch(path -> paths().stream().anyMatch(own -> own.matches(path)));
  }

  boolean cameThrough(Class<?> type) {
    return Arrays.stream(error.getStackTrace())
        .anyMatch(frame -> frame.getClassName().equals(type.getName()));
  }

  /** All that a caller could see, the causes' messages included. */
  String everything() {
    StringBuilder all = new StringBuilder(String.valueOf(text));
    for (Throwable cause = error; cause != null; cause = cause.getCause()) {
      all.append('\n').append(cause);
    }
    return all.toString();
  }

  @Override
  public String toString() {
    return failed() ? error.toString().replaceAll("\nSee .*", "") : text;
  }
}
