package com.google.gson.internal.extend.tape;

import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The arrays and objects of one buffered value. All of it is live while it is read, so it is packed
 * into numbers, which cost the garbage collector nothing.
 *
 * <p>Each array or object is a block, after the blocks of its parts: a header, then a code for each
 * element, or for each name and value in turn. A code is a tag and a number.
 */
final class Recording {
  private static final int TAG_BITS = 3;
  private static final int TAG = (1 << TAG_BITS) - 1;
  private static final int MAX_NUMBER = Integer.MAX_VALUE >> TAG_BITS;

  // The tags. The number is the value, the start of a block, or the index of a text.
  static final int NULL = 0;
  private static final int BOOLEAN = 1;
  private static final int WHOLE = 2;
  private static final int BLOCK = 3;
  private static final int STRING = 4;
  private static final int NUMERAL = 5;

  // The flags of a header, whose number is the count of its codes.
  private static final int ARRAY = 1;
  private static final int UNUSUAL = 2;

  /** How many names are remembered, in a value that has more texts. A power of two. */
  private static final int NAMES = 128;

  private static final int FEW_NAMES = 8;

  private final List<String> texts = new ArrayList<>();
  private int[] codes = new int[16];
  private int length;
  private int @Nullable [] knownNames;
  private boolean inspected;

  /** The code of null, a string, a boolean or a {@link Numeral}. */
  int scalar(@Nullable Object value) {
    if (value instanceof Numeral) {
      return numeral(((Numeral) value).text);
    } else if (value instanceof Boolean) {
      return code(BOOLEAN, (Boolean) value ? 1 : 0);
    }
    return value == null ? NULL : text(STRING, (String) value);
  }

  int numeral(String text) {
    Long whole = Numeral.plainLong(text);
    return whole != null && Math.abs(whole) <= MAX_NUMBER
        ? code(WHOLE, whole.intValue())
        : text(NUMERAL, text);
  }

  /** The objects of a list mostly have the same names, which need be kept only once. */
  int name(String name) {
    if (texts.size() < NAMES) {
      return text(STRING, name);
    }
    if (knownNames == null) {
      knownNames = new int[NAMES];
    }
    int[] known = knownNames;
    int slot = name.hashCode() & (NAMES - 1);
    if (known[slot] == NULL || !texts.get(known[slot] >> TAG_BITS).equals(name)) {
      known[slot] = text(STRING, name);
    }
    return known[slot];
  }

  private int text(int tag, String text) {
    texts.add(text);
    return code(tag, texts.size() - 1);
  }

  private static int code(int tag, int number) {
    if (number > MAX_NUMBER) {
      throw new Misfit(new Fault(Problem.LIMIT, "the value has too many parts to be buffered"));
    }
    return (number << TAG_BITS) | tag;
  }

  /** Adds the block of these codes, and returns its own. */
  int block(boolean isArray, int[] parts, int from, int to) {
    int start = length;
    length += 1 + to - from;
    if (length > codes.length) {
      codes = Arrays.copyOf(codes, Math.max(length, 2 * codes.length));
    }
    codes[start] = code(isArray ? ARRAY : 0, to - from);
    System.arraycopy(parts, from, codes, start + 1, to - from);
    return code(BLOCK, start);
  }

  private int header(int block) {
    return codes[block >> TAG_BITS];
  }

  boolean isArray(int block) {
    return (header(block) & ARRAY) != 0;
  }

  int count(int block) {
    return header(block) >> TAG_BITS;
  }

  int codeAt(int block, int position) {
    return codes[(block >> TAG_BITS) + 1 + position];
  }

  static boolean isBlock(int code) {
    return (code & TAG) == BLOCK;
  }

  /** What {@link #scalar} was given. */
  @Nullable Object scalarOf(int code) {
    int number = code >> TAG_BITS;
    switch (code & TAG) {
      case BOOLEAN:
        return number == 1;
      case WHOLE:
        return new Numeral(number);
      case STRING:
        return texts.get(number);
      case NUMERAL:
        return new Numeral(texts.get(number));
      default:
        return null;
    }
  }

  /** Whether the block, or one inside, has a name twice or a number that may be too large. */
  boolean isUnusual(int block) {
    for (int start = 0; !inspected && start < length; start += 1 + (codes[start] >> TAG_BITS)) {
      int each = code(BLOCK, start);
      boolean unusual = !isArray(each) && hasNameTwice(each);
      for (int i = 0; i < count(each) && !unusual; i++) {
        int code = codeAt(each, i);
        unusual =
            isBlock(code)
                ? (header(code) & UNUSUAL) != 0
                : (code & TAG) == NUMERAL && Numeral.mayBeTooLarge(texts.get(code >> TAG_BITS));
      }
      codes[start] |= unusual ? UNUSUAL : 0;
    }
    inspected = true;
    return (header(block) & UNUSUAL) != 0;
  }

  private boolean hasNameTwice(int block) {
    Set<String> names = count(block) > 2 * FEW_NAMES ? new HashSet<>() : null;
    for (int i = 0; i < count(block); i += 2) {
      String name = texts.get(codeAt(block, i) >> TAG_BITS);
      if (names != null && !names.add(name)) {
        return true;
      }
      for (int j = 0; names == null && j < i; j += 2) {
        if (name.equals(texts.get(codeAt(block, j) >> TAG_BITS))) {
          return true;
        }
      }
    }
    return false;
  }
}
