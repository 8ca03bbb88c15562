package org.midrank.calc.dialog;

import com.sun.star.awt.FontDescriptor;
import com.sun.star.awt.FontWeight;
import com.sun.star.awt.PushButtonType;
import com.sun.star.awt.TextAlign;
import com.sun.star.awt.XButton;
import com.sun.star.awt.XCheckBox;
import com.sun.star.awt.XControl;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.midrank.calc.bridge.Uno;
import org.midrank.calc.form.Entry;
import org.midrank.calc.form.Form;
import org.midrank.calc.form.FormField;

/** The controls of the dialog: the data on the left, the test on the right, the preview below. */
final class Layout {
  static final short LEFT = (short) TextAlign.LEFT;

  private static final int MARGIN = 6;
  private static final int RIGHT_HALF = FieldRow.WIDTH + 3 * MARGIN;
  private static final int RIGHT = RIGHT_HALF + FieldRow.WIDTH;
  private static final int LINE = 11;
  private static final int TOP = MARGIN + LINE;
  private static final int BUTTON_WIDTH = 50;
  private static final int BUTTON_HEIGHT = 14;
  private static final int MOST_ANSWERS = 5;

  /** Room is kept for so many rows, so that OK mostly stays where it is. */
  private static final int LEAST_ROWS = 7;

  /** What the user can do. */
  interface Actions {
    void answer(int index);

    void change(FormField field);

    void pick(FormField field);

    void toggleOptions();

    void help();

    void accept();
  }

  private final XControl dialog;
  private final Map<FormField, FieldRow> rows = new HashMap<>();
  private final List<Control> answers = new ArrayList<>();
  private final Control testHeading;
  private final Control rule;
  private final PreviewPane preview;
  private final Control more;
  private final Control ok;
  private final Control cancel;
  private final Control help;

  /** Adds the controls to a dialog; {@code listener} wraps what each of them does. */
  Layout(XControl dialog, Actions actions, Function<Runnable, Control.Listener> listener) {
    this.dialog = dialog;
    heading(dialog, "Data", LEFT).place(MARGIN, MARGIN - 1, FieldRow.WIDTH, LINE - 1);
    testHeading = heading(dialog, "", LEFT).place(RIGHT_HALF, MARGIN - 1, FieldRow.WIDTH, LINE - 1);
    for (FormField field : FormField.all()) {
      rows.put(
          field,
          new FieldRow(
              dialog,
              field,
              listener.apply(() -> actions.change(field)),
              listener.apply(() -> actions.pick(field))));
    }
    for (int i = 0; i < MOST_ANSWERS; i++) {
      int index = i;
      Control answer = new Control(dialog, "Button", Map.of("Align", LEFT));
      answer.move(RIGHT_HALF, TOP + i * FieldRow.HEIGHT, FieldRow.WIDTH, FieldRow.HEIGHT - 2);
      answer.as(XButton.class).addActionListener(listener.apply(() -> actions.answer(index)));
      answers.add(answer);
    }
    rule = new Control(dialog, "FixedLine", Map.of());
    preview = new PreviewPane(dialog);
    more = new Control(dialog, "CheckBox", Map.of("Label", "~More options"));
    more.as(XCheckBox.class).addItemListener(listener.apply(actions::toggleOptions));
    ok = new Control(dialog, "Button", Map.of("Label", "OK", "DefaultButton", true));
    ok.as(XButton.class).addActionListener(listener.apply(actions::accept));
    cancel =
        new Control(
            dialog,
            "Button",
            Map.of("Label", "Cancel", "PushButtonType", (short) PushButtonType.CANCEL_value));
    help = new Control(dialog, "Button", Map.of("Label", "~Help"));
    help.as(XButton.class).addActionListener(listener.apply(actions::help));
  }

  static Control heading(XControl dialog, String text, short align) {
    FontDescriptor bold = new FontDescriptor();
    bold.Weight = FontWeight.BOLD;
    return new Control(
        dialog,
        "FixedText",
        Map.of("Label", text, "NoLabel", true, "FontDescriptor", bold, "Align", align));
  }

  FieldRow row(FormField field) {
    return Objects.requireNonNull(rows.get(field));
  }

  PreviewPane preview() {
    return preview;
  }

  void nameOk(String label) {
    ok.set("Label", label);
  }

  /** Shows the fields that are folded away. */
  void unfold() {
    more.overwrite("State", (short) 1);
  }

  /** Shows a form, but for the content of the field that the user is in. */
  void show(Form form, Optional<FormField> inUse) {
    boolean unfolded = more.as(XCheckBox.class).getState() == 1;
    Set<FormField> hidden = new HashSet<>(rows.keySet());
    int left = TOP;
    int right = TOP;
    for (Entry entry : form.entries()) {
      FormField field = entry.field();
      if (unfolded || !field.section().isFolded()) {
        hidden.remove(field);
        boolean used = inUse.equals(Optional.of(field));
        if (field.section().isOfData()) {
          left += row(field).show(entry, MARGIN, left, used);
        } else {
          right += row(field).show(entry, RIGHT_HALF, right, used);
        }
      }
    }
    hidden.forEach(field -> row(field).hide());
    List<String> texts = form.answers();
    testHeading.setText(texts.isEmpty() ? "Test" : "Which is true of your data?");
    for (int i = 0; i < answers.size(); i++) {
      String text = i < texts.size() ? texts.get(i) : "";
      answers.get(i).set("Label", " ~" + (i + 1) + "   " + text.replace("~", "~~"));
      answers.get(i).setVisible(!text.isEmpty());
    }
    placeFoot(form, Math.max(Math.max(left, right), TOP + LEAST_ROWS * FieldRow.HEIGHT));
  }

  private void placeFoot(Form form, int y) {
    rule.place(MARGIN, y + 1, RIGHT - MARGIN, 2);
    preview.show(form.preview(), MARGIN, RIGHT_HALF, y + MARGIN);
    int foot = y + MARGIN + PreviewPane.HEIGHT + 2;
    help.place(MARGIN, foot, BUTTON_WIDTH, BUTTON_HEIGHT);
    more.place(2 * MARGIN + BUTTON_WIDTH + MARGIN, foot + 2, 2 * BUTTON_WIDTH, LINE - 1);
    ok.place(RIGHT - 2 * BUTTON_WIDTH - 4, foot, BUTTON_WIDTH, BUTTON_HEIGHT);
    cancel.place(RIGHT - BUTTON_WIDTH, foot, BUTTON_WIDTH, BUTTON_HEIGHT);
    Uno.set(
        dialog.getModel(),
        Map.of("Width", RIGHT + MARGIN, "Height", foot + BUTTON_HEIGHT + MARGIN));
  }
}
