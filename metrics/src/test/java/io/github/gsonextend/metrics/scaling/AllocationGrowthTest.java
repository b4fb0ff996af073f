package io.github.gsonextend.metrics.scaling;

import static com.google.common.truth.Truth.assertWithMessage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.Supplier;
import org.junit.Test;

/**
 * Counts bytes, not time, so a busy machine cannot fail it. A copy at each level would give 100.
 */
public class AllocationGrowthTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** One chain in this many keeps the test quick. */
  private static final int SAMPLE = 5;

  @Test
  public void tenTimesTheValuesOrTheDepthTakeAboutTenTimesTheMemory() {
    for (Task task : Task.values()) {
      assertWithMessage("%s by number", task)
          .that(growth(task, Size.FEW, Size.MANY))
          .isLessThan(15.0);
      if (task != Task.READ_LABEL_FIRST) {
        assertWithMessage("%s by depth", task)
            .that(growth(task, Size.SHALLOW, Size.DEEP))
            .isLessThan(15.0);
      }
    }
  }

  /**
   * Below a label that the end of the reader's buffer cuts, a chain goes the way of late labels.
   */
  @Test
  public void leadingLabelsTakeNoMoreMemoryThanLateOnes() {
    int chains = Size.DEEP.chains / SAMPLE;
    double late = allocated(Task.READ_LABEL_LAST.prepare(chains, Size.DEEP.depth));
    assertWithMessage("bytes")
        .that(allocated(Task.READ_LABEL_FIRST.prepare(chains, Size.DEEP.depth)))
        .isLessThan(late);
  }

  /** The small one goes first, since compiled code can only allocate less. */
  private static double growth(Task task, Size small, Size large) {
    double before = allocated(task.prepare(small.chains / SAMPLE, small.depth));
    return allocated(task.prepare(large.chains / SAMPLE, large.depth)) / before;
  }

  private static double allocated(Supplier<Object> operation) {
    long start = THREADS.getCurrentThreadAllocatedBytes();
    Object unused = operation.get();
    return (double) (THREADS.getCurrentThreadAllocatedBytes() - start);
  }
}
