package com.google.gson.extend.differential;

/** Spoils documents, and moves them about in the reader's buffer. */
public final class Damage {
  /** The size of the buffer of Gson's reader. */
  public static final int BUFFER = 1024;

  /** Ours for a long text that is not read strictly. */
  static final int LONG_BUFFER = 8192;

  private static final String[] DEBRIS = {
    "{", "}", "[", "]", ",", ":", "\"", "'", "\\", "\\u", "\\u12", "\\x", "/", "/*", "//", "#", ";",
    "=", "-", ".", "e", "0", "9", "x", " ", "\n", "\f", "\0", "\u001f", "\u00a0", "\ufeff", "null"
  };

  private Damage() {}

  /** The document with one fault, which now and then leaves it valid. */
  public static String spoil(Dice dice, String json) {
    int at = dice.below(json.length() + 1);
    String head = json.substring(0, at);
    int next = Math.min(json.length(), at + 1);
    return switch (dice.below(7)) {
      case 0 -> head;
      case 1 -> head + json.substring(next);
      case 2 -> head + json.substring(dice.between(at, json.length()));
      case 3 -> head + dice.pick(DEBRIS) + json.substring(next);
      case 4 -> json + dice.pick("", " ", "\n") + (dice.oneIn(3) ? json : dice.pick(DEBRIS));
      default -> head + dice.pick(DEBRIS) + json.substring(at);
    };
  }

  /** The document as it is, or spoilt, prefixed or moved so that a refill splits it. */
  public static String handle(Dice dice, String json) {
    String result = dice.oneIn(4) ? spoil(dice, json) : json;
    if (dice.oneIn(30)) {
      result = dice.pick(")]}'\n", ")]}'", "\ufeff") + result;
    }
    if (dice.oneIn(4)) {
      int split = dice.below(Math.min(BUFFER, result.length() + 1));
      result = padding(dice, BUFFER * dice.pick(1, 1, 1, 2, 4, 8) - split) + result;
    }
    return dice.oneIn(30) ? "\ufeff" + result : result;
  }

  private static String padding(Dice dice, int length) {
    char[] blanks = " ".repeat(length).toCharArray();
    for (int i = dice.below(3); i > 0; i--) {
      blanks[dice.below(length)] = '\n';
    }
    return new String(blanks);
  }
}
