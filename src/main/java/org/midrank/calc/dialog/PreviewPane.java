package org.midrank.calc.dialog;

import com.sun.star.awt.TextAlign;
import com.sun.star.awt.XControl;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.midrank.analysis.Naming;
import org.midrank.calc.form.Preview;
import org.midrank.sheet.model.Colour;

/** The foot of the dialog: what will be compared, and beside it what the user should know. */
final class PreviewPane {
  static final int HEIGHT = 72;

  /** How much a message matters. */
  enum Tone {
    NOTE,
    WARNING,
    FAULT
  }

  private static final int TITLE_HEIGHT = 11;
  private static final int FIGURE_WIDTH = 40;
  private static final int COUNT_WIDTH = 28;
  private static final int NAME_WIDTH = FieldRow.WIDTH - FIGURE_WIDTH - COUNT_WIDTH;
  private static final int LONGEST_NAME = 42;
  private static final int LONGEST_MESSAGE = 480;

  /** Without it, the last digit of a line on the right is clipped. */
  private static final String EDGE = "\u00a0";

  private final List<Control> titles;
  private final List<Control> columns;

  /** One for each tone. Dark on pale reads in a light theme and in a dark one. */
  private final Map<Tone, Control> messages;

  PreviewPane(XControl dialog) {
    List<Short> aligns = List.of(Layout.LEFT, (short) TextAlign.RIGHT, (short) TextAlign.RIGHT);
    titles = aligns.stream().map(align -> Layout.heading(dialog, "", align)).toList();
    columns = aligns.stream().map(align -> text(dialog, Map.of("Align", align))).toList();
    messages =
        Map.of(
            Tone.NOTE,
            text(dialog, Map.of()),
            Tone.WARNING,
            text(
                dialog,
                Map.of("TextColor", Colour.INK.rgb(), "BackgroundColor", Colour.PALE_YELLOW.rgb())),
            Tone.FAULT,
            text(
                dialog,
                Map.of("TextColor", Colour.RED.rgb(), "BackgroundColor", Colour.PALE_RED.rgb())));
  }

  private static Control text(XControl dialog, Map<String, Object> looks) {
    Control text = new Control(dialog, "FixedText", Map.of("MultiLine", true, "NoLabel", true));
    looks.forEach(text::set);
    return text;
  }

  void show(Preview preview, int left, int right, int y) {
    boolean any = !preview.lines().isEmpty();
    String title =
        preview.analyses() > 1
            ? preview.analyses() + " analyses, behind an overview"
            : "What will be analysed";
    List<String> headings = any ? List.of(title, "n", preview.figure()) : List.of("", "", "");
    List<Function<Preview.Line, String>> parts =
        List.of(
            line -> Naming.cut(line.name(), LONGEST_NAME), Preview.Line::n, Preview.Line::figure);
    List<Integer> widths = List.of(NAME_WIDTH, COUNT_WIDTH, FIGURE_WIDTH);
    int x = left;
    for (int i = 0; i < widths.size(); i++) {
      titles.get(i).place(x, y, widths.get(i), TITLE_HEIGHT).setText(headings.get(i) + EDGE);
      columns
          .get(i)
          .place(x, y + TITLE_HEIGHT, widths.get(i), HEIGHT - TITLE_HEIGHT)
          .setText(
              preview.lines().stream()
                  .map(parts.get(i))
                  .collect(Collectors.joining(EDGE + "\n", "", EDGE)));
      x += widths.get(i);
    }
    messages.values().forEach(message -> message.move(right, y, FieldRow.WIDTH, HEIGHT));
  }

  /** Shows a message; what does not fit is in its tooltip. */
  void say(String text, Tone tone) {
    messages.forEach(
        (each, message) -> {
          message.setText(each == tone ? Naming.cut(text, LONGEST_MESSAGE) : "");
          message.set("HelpText", text.length() > LONGEST_MESSAGE ? text : "");
          message.setVisible(each == tone);
        });
  }
}
