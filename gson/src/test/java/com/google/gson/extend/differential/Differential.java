package com.google.gson.extend.differential;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.extend.differential.Oracles.Mismatch;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;

/**
 * Runs a {@link Probe} on Gson 2.14.0, on 2.15.0 and on ours, and has the {@link Oracles} judge.
 *
 * <p>System properties:
 *
 * <ul>
 *   <li>{@code differential.scale} multiplies the number of cases (default 1);
 *   <li>{@code differential.seed} chooses other cases and generated classes (default 0);
 *   <li>{@code differential.case} runs only the case that a failure named.
 * </ul>
 */
public final class Differential {
  static final long SEED = Long.getLong("differential.seed", 0);
  static final double SCALE = Double.parseDouble(System.getProperty("differential.scale", "1"));
  static final Long ONLY_CASE = Long.getLong("differential.case");

  /** Far longer than any case takes. */
  private static final int PATIENCE_SECONDS = 60;

  /** How many attempts returned and threw, so that a test can tell that its probe reached both. */
  public record Tally(long returned, long threw) {}

  private Differential() {}

  /**
   * Fails with a report on the first case whose transcripts differ.
   *
   * @param probe a test class under {@code com.google.gson}; one instance runs all cases of a side
   * @param arguments for the probe's constructor
   */
  @CanIgnoreReturnValue
  public static Tally compare(Class<? extends Probe> probe, int cases, String... arguments) {
    if (!probe.getName().startsWith("com.google.gson.")) {
      throw new IllegalArgumentException(probe + " would run on our Gson both times");
    }
    LongFunction<List<String>> stock = side(StockLoader.INSTANCE, probe, arguments);
    LongFunction<List<String>> newer = side(StockLoader.NEWER, probe, arguments);
    LongFunction<List<String>> ours = side(Differential.class.getClassLoader(), probe, arguments);
    Dice seeds = new Dice(new Dice(SEED).bits() + probe.getName().hashCode());
    long count = ONLY_CASE != null ? 1 : (long) Math.ceil(cases * SCALE);
    AtomicLong current = new AtomicLong();
    Callable<Tally> work =
        () -> {
          long returned = 0;
          long threw = 0;
          for (long i = 0; i < count; i++) {
            long seed = ONLY_CASE != null ? ONLY_CASE : seeds.bits();
            current.set(seed);
            List<String> expected = stock.apply(seed);
            List<String> actual = ours.apply(seed);
            Mismatch mismatch = Oracles.judge(expected, newer.apply(seed), actual);
            if (mismatch != null) {
              throw new AssertionError(
                  "differs from " + mismatch.release() + " Gson.\n" + report(mismatch, actual));
            }
            for (String line : expected) {
              returned += line.startsWith(Transcript.RETURNED) ? 1 : 0;
              threw += line.startsWith(Transcript.THREW) ? 1 : 0;
            }
          }
          return new Tally(returned, threw);
        };
    return watch(probe.getSimpleName(), work, current);
  }

  /** Runs the cases on a thread of their own, so that an endless loop fails the test. */
  private static Tally watch(String probe, Callable<Tally> work, AtomicLong current) {
    FutureTask<Tally> task = new FutureTask<>(work);
    Thread thread = new Thread(task, probe);
    thread.setDaemon(true);
    thread.start();
    while (true) {
      long seed = current.get();
      try {
        return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      } catch (ExecutionException e) {
        throw failure(probe, current.get(), e.getCause());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw failure(probe, current.get(), e);
      } catch (TimeoutException e) {
        if (current.get() == seed) {
          Throwable stuck = new TimeoutException("does not end.");
          stuck.setStackTrace(thread.getStackTrace());
          throw failure(probe, seed, stuck);
        }
      }
    }
  }

  private static AssertionError failure(String probe, long seed, Throwable cause) {
    return new AssertionError(
        "%s %s\nRepeat with -Ddifferential.seed=%d -Ddifferential.case=%d"
            .formatted(probe, cause.getMessage(), SEED, seed),
        cause);
  }

  @SuppressWarnings("unchecked") // Side is such a function in either loader.
  private static LongFunction<List<String>> side(
      ClassLoader loader, Class<?> probe, String[] arguments) {
    try {
      Constructor<?> constructor =
          loader
              .loadClass(Side.class.getName())
              .getDeclaredConstructor(String.class, String[].class);
      constructor.setAccessible(true);
      return (LongFunction<List<String>>) constructor.newInstance(probe.getName(), arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("Cannot create " + probe + " in " + loader.getName(), e);
    }
  }

  /** The inputs, the last lines in common, and the first two that differ. */
  private static String report(Mismatch mismatch, List<String> actual) {
    List<String> expected = mismatch.expected();
    int index = mismatch.index();
    StringBuilder report = new StringBuilder();
    for (int i = 0; i < index; i++) {
      String line = Oracles.line(expected, i);
      boolean given = line.startsWith(Transcript.GIVEN);
      if (given || i >= index - 8) {
        report.append("       ").append(excerpt(line, 0, given ? 2500 : 200)).append('\n');
      }
    }
    String stock = Oracles.line(expected, index);
    String ours = Oracles.line(actual, index);
    int column = Arrays.mismatch(stock.toCharArray(), ours.toCharArray());
    return report
        + mismatch.release()
        + ": "
        + around(stock, column)
        + "\nours:  "
        + around(ours, column);
  }

  private static String around(String line, int column) {
    return column < 300
        ? excerpt(line, 0, 600)
        : excerpt(line, 0, 80) + excerpt(line, column - 150, column + 300);
  }

  private static String excerpt(String line, int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int i = from; i < Math.min(to, line.length()); i++) {
      char c = line.charAt(i);
      text.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "<%x>".formatted((int) c));
    }
    return text.toString().replace("<ab>", "'").replace("<bb>", "'")
        + (to < line.length() ? " ... " : "");
  }
}
