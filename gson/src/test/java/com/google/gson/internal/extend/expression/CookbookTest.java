package com.google.gson.internal.extend.expression;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extend.annotations.Convert;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;

/** Holds each row of the manual's cookbook to what {@code new Gson()} does. */
public class CookbookTest {
  static final Path MANUAL = Path.of("..", "docs", "expressions.md");
  private static final String TABLES = "### A fixed set of values";

  static class Tag {
    private final int id;

    Tag(int id) {
      this.id = id;
    }

    @Override
    public String toString() {
      return "Tag " + id;
    }
  }

  static class Recipes {
    @Convert(table = "[true: 'yes', false: 'no']")
    boolean married;

    @Convert(toJsonExpression = "field / 100", fromJsonExpression = "field * 100")
    long cents;

    @Convert(
        toJsonExpression = "field.epochSecond",
        fromJsonExpression = "Instant.ofEpochSecond(field)")
    Instant created;

    @Convert(toJsonExpression = "(long) (field / 1000)", fromJsonExpression = "field * 1000")
    long millis;

    @Convert(toJsonExpression = "'****' + field.substring(Math.max(field.length() - 4, 0))")
    String card = "4111111111111234";

    @Convert(
        toJsonExpression = "String.join(',', field)",
        fromJsonExpression = "field == '' ? [] : field.split(',')")
    List<String> tags;

    @Convert(table = "[RED: 1, GREEN: 2]")
    Color color;

    @Convert(fromJsonExpression = "field instanceof List ? field : [field]")
    List<String> emails;

    @Convert(fromJsonExpression = "field == '' ? 0 : field")
    int count = -1;

    @Convert(toJsonExpression = "field == null ? 'n/a' : field")
    String nickname;

    @Convert(toJsonExpression = "'' + field", fromJsonExpression = "(long) field")
    long id;

    @Convert(toJsonExpression = "($.id in field)", fromJsonExpression = "(new Tag($) in field)")
    List<Tag> labels;

    @Convert(
        toJsonExpression = "gson.toJson(field)",
        fromJsonExpression = "gson.fromJson(field, Tag)")
    Tag nested;
  }

  enum Color {
    RED,
    GREEN
  }

  private final Gson gson = new Gson();

  /** The cells of the first table under a heading, without their code marks. */
  static List<List<String>> table(String heading) throws IOException {
    return Files.readAllLines(MANUAL).stream()
        .dropWhile(line -> !line.equals(heading))
        .dropWhile(line -> !line.startsWith("|"))
        .takeWhile(line -> line.startsWith("|"))
        .skip(2)
        .map(
            line ->
                Arrays.stream(line.substring(1).split("\\|", -1))
                    .map(cell -> cell.trim().replace("`", ""))
                    .toList())
        .toList();
  }

  @Test
  public void everyRecipeDoesWhatItsRowSays() throws Exception {
    List<List<String>> rows = table("## Cookbook");
    assertThat(rows.size() + table(TABLES).size())
        .isEqualTo(Recipes.class.getDeclaredFields().length);
    for (List<String> row : rows) {
      String name = row.get(1).substring(row.get(1).indexOf(' ') + 1);
      Field field = Recipes.class.getDeclaredField(name);
      Convert convert = field.getAnnotation(Convert.class);
      assertThat(List.of(convert.toJsonExpression(), convert.fromJsonExpression()))
          .isEqualTo(row.subList(2, 4));

      Recipes recipes = row.get(3).isEmpty() ? new Recipes() : read(name, row.get(5));
      assertWithMessage(name).that(String.valueOf(field.get(recipes))).isEqualTo(row.get(4));
      if (!row.get(2).isEmpty()) {
        JsonObject written = JsonParser.parseString(gson.toJson(recipes)).getAsJsonObject();
        assertWithMessage(name).that(written.get(name).toString()).isEqualTo(row.get(5));
      }
    }
  }

  @Test
  public void everyTableDoesWhatItsRowSays() throws Exception {
    for (List<String> row : table(TABLES)) {
      Field field = Recipes.class.getDeclaredField(row.get(1).split(" ", -1)[1]);
      assertThat(field.getAnnotation(Convert.class).table()).isEqualTo(row.get(2));
      Recipes recipes = read(field.getName(), row.get(4));
      assertThat(String.valueOf(field.get(recipes))).isEqualTo(row.get(3));
      assertThat(gson.toJson(recipes)).contains(field.getName() + "\":" + row.get(4));
    }
  }

  @Test
  public void recipesAtTheirEdges() {
    assertThat(read("tags", "''").tags).isEmpty();
    assertThat(read("emails", "['a', 'b']").emails).containsExactly("a", "b").inOrder();
    assertThat(read("count", "'12'").count).isEqualTo(12);
    assertThat(read("cents", "'19.99'").cents).isEqualTo(1999);
    assertThat(gson.toJson(read("card", "'12'"))).contains("****12");
    assertThat(gson.toJson(read("cents", "1000"))).contains("\"cents\":1000,");
    assertThat(assertThrows(GsonExtensionException.class, () -> read("cents", "19.999")))
        .hasMessageThat()
        .contains("$.cents");
    assertThat(assertThrows(GsonExtensionException.class, () -> read("color", "3")))
        .hasMessageThat()
        .contains("$.color");
  }

  private Recipes read(String name, String json) {
    return gson.fromJson("{\"" + name + "\":" + json + "}", Recipes.class);
  }
}
