package com.google.gson.extend.differential;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.util.List;

/**
 * Reads a run of members in any order and layout, and then something wrong: the error shows the
 * line, column and path, which are brought up to date only when a run ends.
 */
final class MemberRuns implements Probe {
  static final class Bean {
    int i;
    Long id;
    String text = "unset";
    boolean aNameOfMoreThanTwentyCharacters;
    double d;
    List<Integer> list = List.of(1);
    int[] array = {1};
    Inner inner = new Inner();
  }

  static final class Inner {
    String text;
  }

  private static final List<List<String>> MEMBERS =
      List.of(
          List.of("i", "7", "-7"),
          List.of("id", "12345678901", "null"),
          List.of("text", "\"a\\tb\"", "null"),
          List.of("aNameOfMoreThanTwentyCharacters", "true", "false"),
          List.of("d", "1.5", "2"),
          List.of("list", "[]", "[1]", "null"),
          List.of("array", "[2,3]", "null"),
          List.of("inner", "{}", "{\"text\":\"x\"}", "null"),
          List.of("aNameOfMoreThanTwentyCharacterz", "true", "[1]"));

  private final List<Gson> gsons =
      List.of(new Gson(), new GsonBuilder().setStrictness(Strictness.STRICT).create());

  @Override
  public void run(Dice dice, Transcript out) {
    Gson gson = dice.from(gsons);
    out.attempt("warm", () -> gson.fromJson("[{\"inner\":{}},{\"inner\":{}}]", Bean[].class));

    StringBuilder text = new StringBuilder("[{");
    String colon = dice.pick(":", ": ", ": ", " : ", ":\n");
    for (int count = dice.below(9), next = 0; count > 0; count--, next++) {
      next = dice.oneIn(4) ? dice.below(MEMBERS.size()) : next % MEMBERS.size();
      List<String> member = MEMBERS.get(next);
      text.append(gap(dice)).append('"').append(member.get(0)).append('"').append(colon);
      text.append(dice.from(dice.oneIn(20) ? Boundaries.TOKENS : member.subList(1, member.size())));
      text.append(count == 1 ? "" : dice.oneIn(10) ? gap(dice) + "," : ",");
    }
    text.append(gap(dice)).append(dice.pick("}", "}", "}", ",}", "]", ",\"other\":[1 2]}"));
    text.append(dice.pick("]", "]", ",[1 2]]")).append(" ".repeat(dice.below(40)));

    String json = out.given("json", text.toString());
    out.attempt("from String", () -> gson.fromJson(json, Bean[].class));
    for (int i = 0; i < 12; i++) {
      int split = 1 + dice.below(json.length());
      JsonReader in = new JsonReader(new Source(json, split, dice.pick(-1, split)));
      out.attempt("packet ending after " + split, () -> gson.fromJson(in, Bean[].class));
      out.note("reader", in.toString());
    }
  }

  /** Mostly an indent of any length, at times with one other character anywhere in it. */
  private static String gap(Dice dice) {
    if (dice.oneIn(4)) {
      return dice.pick("", "", " ");
    }
    StringBuilder indent = new StringBuilder(" ".repeat(dice.below(40)));
    if (dice.oneIn(8)) {
      indent.insert(dice.below(indent.length() + 1), dice.pick("\n", "\n", "\t", "\0", "x", "#"));
    }
    return dice.pick("\n", "\n", "\r\n") + indent;
  }
}
