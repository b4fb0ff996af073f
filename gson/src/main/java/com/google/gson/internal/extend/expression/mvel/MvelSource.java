package com.google.gson.internal.extend.expression.mvel;

import com.google.gson.internal.extend.expression.Mistakes;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the words of a source tell. Our parser cannot be asked, as MVEL takes what it refuses. */
final class MvelSource {
  /** Not the end of a longer name, nor a member of something else. */
  private static final String START = "(?<![\\p{L}\\p{N}_$.])(?<!\\.\\?)";

  private static final String END = "(?![\\p{L}\\p{N}_$])";

  /** Stands for {@code gson} where that writes. It has the same length, so columns stay true. */
  static final String WRITING_GSON = "gso$";

  /** What MVEL is given. */
  final String text;

  /** The source with blanks for its comments and for the insides of its strings. */
  private final String code;

  /** {@code components} is set while a record is read; then they become variables. */
  MvelSource(String source, @Nullable List<String> components) {
    this.code = blanked(source);
    this.text = withWritingGson(components == null ? source : withComponents(source, components));
  }

  static String variableFor(String component) {
    return "object$" + component;
  }

  boolean mentions(String variable) {
    return has(START + variable + END);
  }

  /** MVEL refuses a function that is named like a variable. */
  boolean definesFunction(String name) {
    return has("\\b(def|function)\\s+" + name + END);
  }

  /** False only if it has no call, block or projection. */
  boolean mayCall() {
    return has("[\\p{L}\\p{N}_$]\\s*\\(|\\{|\\bin\\b");
  }

  boolean isOnlyField() {
    return code.trim().equals("field");
  }

  boolean passesField() {
    return has("(^|[?:;,\\[{]|\\breturn|\\bor)[\\s(]*field[\\s)]*($|[:;,\\]}]|or\\b)");
  }

  boolean testsForNull() {
    StringBuilder names = new StringBuilder("field");
    Matcher alias =
        Pattern.compile(START + "(\\w+)\\s*=\\s*field\\s*(;|$)", Pattern.MULTILINE).matcher(code);
    while (alias.find()) {
      names.append('|').append(alias.group(1));
    }
    String field = START + "(" + names + ")" + END;
    String none = START + "(null|nil|empty)" + END;
    return has(field + "[\\s)]*[=!]=\\s*" + none)
        || has(none + "\\s*[=!]=[\\s(]*" + field + "(?!\\s*[.\\[])")
        || has("(^|[^\\w\\s)\\]'\"]|\\breturn)\\s*\\?" + field)
        || has(field + "\\s+or\\b")
        || has("\\b(isNull|nonNull|requireNonNullElse|ofNullable)\\s*\\(\\s*" + field + "\\s*[,)]");
  }

  private boolean has(String pattern) {
    return Pattern.compile(pattern).matcher(code).find();
  }

  private String withWritingGson(String source) {
    String gson = START + "gson" + END;
    if (has(gson + "\\s*=(?!=)")
        || has("\\b(def|function)\\b[^(]*\\([^)]*" + gson)
        || has("\\bfor(each)?\\s*\\([^:;)]*" + gson + "\\s*:")) {
      // The script has a variable of that name.
      return source;
    }
    StringBuilder rewritten = new StringBuilder(source);
    Matcher call = Pattern.compile(gson + "(?=\\s*\\.\\s*toJson(Tree)?\\s*\\()").matcher(code);
    while (call.find()) {
      rewritten.replace(call.start(), call.end(), WRITING_GSON);
    }
    return rewritten.toString();
  }

  /** Each {@code object.x} and {@code object.x()} becomes a name of the same length. */
  private String withComponents(String source, List<String> components) {
    char[] rewritten = source.toCharArray();
    Matcher use =
        Pattern.compile(
                START + "object" + END + "(?:\\s*\\.\\??\\s*([\\p{L}\\p{N}_$]+)(\\s*\\(\\s*\\))?)?")
            .matcher(code);
    while (use.find()) {
      String name = use.group(1);
      if (name == null || !components.contains(name)) {
        throw Mistakes.at(
            use.start() + 1,
            "a record does not exist until it is read; use only its components"
                + Mistakes.suggest(name == null ? "" : name, components));
      }
      String variable = variableFor(name);
      Arrays.fill(rewritten, use.start(), use.end(), ' ');
      variable.getChars(0, variable.length(), rewritten, use.end() - variable.length());
    }
    return new String(rewritten);
  }

  private static String blanked(String source) {
    char[] code = source.toCharArray();
    int i = 0;
    while (i < code.length) {
      char first = code[i];
      int end = i + 1;
      if (first == '\'' || first == '"') {
        while (end < code.length && code[end] != first) {
          end += code[end] == '\\' ? 2 : 1;
        }
        Arrays.fill(code, i + 1, Math.min(end++, code.length), ' ');
      } else if (source.startsWith("//", i) || source.startsWith("/*", i)) {
        String closer = code[i + 1] == '/' ? "\n" : "*/";
        int close = source.indexOf(closer, i + 2);
        end = close < 0 ? code.length : close + closer.length();
        Arrays.fill(code, i, end, ' ');
      }
      i = end;
    }
    return new String(code);
  }
}
