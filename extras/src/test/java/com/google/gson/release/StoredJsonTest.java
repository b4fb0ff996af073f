package com.google.gson.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import com.google.common.truth.Expect;
import com.google.gson.JsonParser;
import com.google.gson.laws.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** What the jars of 2.14.0-1 wrote, through {@link Stored#main}, still opens. */
public class StoredJsonTest {
  @Rule public final Expect expect = Expect.create();

  private Map<String, String> documents;

  @Before
  public void load() throws IOException {
    try (InputStream in = StoredJsonTest.class.getResourceAsStream("json-2.14.0-1.tsv")) {
      documents =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .map(line -> line.split("\t", 2))
              .collect(toMap(cells -> cells[0], cells -> cells[1]));
    }
  }

  @Test
  public void eachDocumentHasItsValue() {
    expect
        .that(Stored.all().stream().map(Stored::name).toList())
        .containsExactlyElementsIn(documents.keySet());
  }

  @Test
  public void eachDocumentOpensToAnEqualValue() {
    for (Stored each : Stored.all()) {
      String json = documents.get(each.name());
      Class<?> type = each.value().getClass();
      expect
          .withMessage("%s, as text", each.name())
          .that(Snapshot.of(each.gson().fromJson(json, type)))
          .isEqualTo(Snapshot.of(each.value()));
      expect
          .withMessage("%s, as a tree", each.name())
          .that(Snapshot.of(each.gson().fromJson(JsonParser.parseString(json), type)))
          .isEqualTo(Snapshot.of(each.value()));
    }
  }

  @Test
  public void whatWasWrittenRightIsWrittenTheSame() {
    for (Stored each : Stored.all()) {
      if (!(each.value() instanceof StoredModels.Corrected)) {
        expect
            .withMessage(each.name())
            .that(each.gson().toJson(each.value()))
            .isEqualTo(documents.get(each.name()));
      }
    }
  }
}
