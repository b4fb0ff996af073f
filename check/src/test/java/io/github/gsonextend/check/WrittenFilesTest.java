package io.github.gsonextend.check;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public final class WrittenFilesTest {
  @ClassRule public static final TemporaryFolder folder = new TemporaryFolder();

  private static String rules;
  private static String metadata;

  @BeforeClass
  public static void check() throws IOException {
    CheckedSource checked =
        CheckedSource.of(
            folder.newFolder().toPath(),
            """
            class Order {
              @Convert(on = Convert.On.ELEMENTS, toJsonExpression = "field.id") List<Item> items;
              @Convert(toJsonExpression = "Prices.round(field)") double price;
              @Convert(toJsonExpression = "new Wrapped(field.trim())") String note;
              @Convert(toJsonExpression = "field.colour") Object any;
              @Convert(toJsonConvertor = "Shout") String name;
              @Convert(table = "[true: Codes.YES, false: Codes.NO]") boolean paid;
              @Convert(fromJsonExpression = "gson.fromJson(field, Payload)") Object payload;
              @Convert(dialect = Convert.Dialect.MVEL, toJsonExpression = "app.Old.twice(field)") int old;
              @Exclude Cache cache;
              State[] states;
              @Property int getTotal() { return 0; }
              @AfterRead private void validate() {}
              String getName() { return name; }
              void unusedHere() {}
            }
            class Item { transient long number; long getId() { return number; } void unusedItem() {} }
            class Gift extends Item { String wrapping; }
            class Paint { String colour() { return ""; } }
            class Prices {
              int unusedField;
              static long round(double price) { return 0; }
              static void unusedPrice() {}
            }
            class Wrapped { String text; Wrapped(String text) { this.text = text; } }
            class Shout implements Convertor<String, Loud> { public Loud Convert(String s) { return null; } }
            class Loud { int volume; }
            class Cache { int unusedEntry; }
            enum State { OPEN }
            class Codes { static final String YES = "Y", NO = "N", unusedCode = ""; }
            interface Event {}
            class Push implements Event { String branch; }
            class Setup {
              Cache unusedCache = new Cache();
              Object events = RuntimeTypeAdapterFactory.of(Event.class).registerSubtype(Push.class);
            }
            class Payload { int weight; }
            class Old { static int twice(int i) { return 2 * i; } }
            """);
    rules = checked.rules();
    metadata = checked.metadata();
  }

  private static void assertKept(String type, String member) {
    assertThat(rules).containsMatch("-keep class app\\." + type + " \\{[^}]*\\Q" + member + "\\E;");
  }

  @Test
  public void whatExpressionsName() {
    assertKept("Item", "long getId()");
    assertKept("Prices", "long round(double)");
    assertKept("Wrapped", "<init>(java.lang.String)");
    assertKept("Codes", "String YES");
    assertKept("Payload", "int weight");
    assertKept("Old", "int twice(int)");
    assertThat(rules).containsMatch("class com.google.gson.Gson \\{[^}]* fromJson\\(");
  }

  @Test
  public void whatGsonReflectsOn() {
    assertKept("Order", "int getTotal()");
    assertKept("Order", "void validate()");
    assertKept("Order", "String getName()");
    assertKept("Gift", "String wrapping");
    assertKept("Wrapped", "String text");
    assertKept("Shout", "<init>()");
    assertKept("Push", "String branch");
    assertKept("Loud", "int volume");
    assertKept("State", "app.State OPEN");
  }

  @Test
  public void whatOnlyTheDataTellsIsKeptByName() {
    assertThat(rules).containsMatch("by name.\n-keepclassmembers class \\* \\{[^}]* getColour\\(");
    assertThat(rules).containsMatch("class \\* extends app.Item \\{[^}]* getId\\(");
    assertThat(metadata).containsMatch("\"app.Paint\".*\"colour\"");
  }

  @Test
  public void nothingElse() {
    assertThat(rules + metadata).doesNotContain("unused");
    assertThat(rules).doesNotContain("class java.");
  }

  @Test
  public void theMetadataHasThePlatformsMethodsToo() {
    assertThat(metadata).containsMatch("\"java.lang.String\", .*\"trim\"");
    assertThat(metadata).containsMatch("\"app.Order\", \"unsafeAllocated\": true.*\"price\"");
  }

  @Test
  public void theMetadataObeysGraalVmsSchema() throws IOException {
    assertThat(ImageSchema.violations(metadata)).isEmpty();
    assertThat(ImageSchema.violations(metadata.replace("\"fields\"", "\"field\""))).isNotEmpty();
  }
}
