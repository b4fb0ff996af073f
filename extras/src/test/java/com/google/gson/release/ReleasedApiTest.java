package com.google.gson.release;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.Before;
import org.junit.Test;

/** A program written against 2.14.0-1 still compiles and links. {@link ApiFacts} made the list. */
public class ReleasedApiTest {
  /**
   * The default is now empty, since a JDBC date is read differently where no zone is given. For all
   * other types it still means UTC, which {@link StoredJsonTest} shows.
   */
  private static final String RETIRED =
      "com.google.gson.extend.annotations.DatePattern defaults zone to [UTC]";

  private List<String> released;
  private final Set<String> current = new TreeSet<>();

  @Before
  public void listBoth() throws IOException, ClassNotFoundException {
    try (InputStream in = ReleasedApiTest.class.getResourceAsStream("api-2.14.0-1.txt")) {
      released = new String(in.readAllBytes(), UTF_8).lines().toList();
    }
    for (String fact : released) {
      current.addAll(ApiFacts.of(Class.forName(fact.substring(0, fact.indexOf(' ')))));
    }
  }

  @Test
  public void allThatWasOfferedRemains() {
    List<String> gone =
        released.stream()
            .filter(fact -> !fact.contains(ApiFacts.DEMANDS) && !current.contains(fact))
            .filter(fact -> !fact.equals(RETIRED))
            .toList();
    assertWithMessage("gone or changed").that(gone).isEmpty();
  }

  @Test
  public void nothingMoreIsDemanded() {
    List<String> added =
        current.stream()
            .filter(fact -> fact.contains(ApiFacts.DEMANDS) && !released.contains(fact))
            .toList();
    assertWithMessage("new abstract methods, and elements without a default").that(added).isEmpty();
  }
}
