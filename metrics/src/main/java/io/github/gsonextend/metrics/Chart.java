package io.github.gsonextend.metrics;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Draws the table of speeds as bars, in SVG. */
final class Chart {
  private static final List<Library> SHOWN =
      List.of(Library.EXTEND, Library.JACKSON, Library.JACKSON3, Library.FASTJSON2);
  private static final List<String> COLOURS = List.of("#0b63c5", "#e69f00", "#b3611a", "#8c8c8c");
  private static final int LABELS = 310;
  private static final int PANEL = 300;
  private static final int BAR = 9;
  private static final int ROW = SHOWN.size() * BAR + 12;
  private static final int TOP = 76;

  /**
   * Pixels for stock Gson's speed. A bar that would leave its panel is cut, and keeps its figure.
   */
  private static final int UNIT = 40;

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static String draw(Tables tables) {
    List<Workload> rows =
        Arrays.stream(Workload.values())
            .filter(row -> !Double.isNaN(tables.speed(row, Library.EXTEND, "read")))
            .toList();
    int height = TOP + rows.size() * ROW;
    Chart chart = new Chart();
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>",
        LABELS + 2 * PANEL, height);
    chart.add("<rect width='100%%' height='100%%' fill='white'/>");
    chart.add(
        "<text x='8' y='18' font-weight='bold'>Speed as a multiple of stock Gson's (the line); more is better</text>");
    for (int i = 0; i < SHOWN.size(); i++) {
      chart.add(
          "<text x='%d' y='40' fill='%s'>&#9632; %s</text>",
          8 + 160 * i, COLOURS.get(i), SHOWN.get(i).title);
    }
    for (int i = 0; i < rows.size(); i++) {
      chart.add(
          "<text x='8' y='%d'>%s</text>", TOP + i * ROW + 22, rows.get(i).title.replace("`", ""));
    }
    chart.panel(tables, rows, "read", LABELS);
    chart.panel(tables, rows, "write", LABELS + PANEL);
    chart.add("</svg>");
    return chart.svg.toString();
  }

  private void panel(Tables tables, List<Workload> rows, String direction, int left) {
    add("<text x='%d' y='%d' font-weight='bold'>%s</text>", left, TOP - 10, direction);
    for (int row = 0; row < rows.size(); row++) {
      for (int i = 0; i < SHOWN.size(); i++) {
        double speed = tables.speed(rows.get(row), SHOWN.get(i), direction);
        if (!Double.isNaN(speed)) {
          int width = (int) Math.min(speed * UNIT, PANEL - 40);
          int top = TOP + row * ROW + i * BAR;
          add(
              "<rect x='%d' y='%d' width='%d' height='%d' fill='%s'/>",
              left, top, width, BAR - 1, COLOURS.get(i));
          add(
              "<text x='%d' y='%d' font-size='9'>%.1f</text>",
              left + width + 3, top + BAR - 2, speed);
        }
      }
    }
    add(
        "<path d='M%d %dv%d' stroke='black' stroke-opacity='0.4'/>",
        left + UNIT, TOP - 4, rows.size() * ROW);
  }

  @FormatMethod
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
