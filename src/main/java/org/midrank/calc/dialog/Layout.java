package org.midrank.calc.dialog;

import com.sun.star.awt.FontDescriptor;
import com.sun.star.awt.FontWeight;
import com.sun.star.awt.PushButtonType;
import com.sun.star.awt.XButton;
import com.sun.star.awt.XCheckBox;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XRadioButton;
import com.sun.star.style.VerticalAlignment;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.midrank.calc.bridge.Uno;
import org.midrank.calc.form.Arrangement;
import org.midrank.calc.form.Entry;
import org.midrank.calc.form.Form;
import org.midrank.calc.form.FormField;
import org.midrank.sheet.model.Colour;

/** The controls of the dialog, and where they stand for a given form. */
final class Layout {
  static final int INDENT = 12;
  static final int RIGHT = 282;

  private static final int MARGIN = 6;
  private static final int LINE = 11;
  private static final int BUTTON_WIDTH = 50;
  private static final int BUTTON_HEIGHT = 14;
  private static final int MESSAGE_HEIGHT = 27;
  private static final int LONGEST_MESSAGE = 250;

  /** Room is kept for so many rows, so that OK stays where it is from one test to the next. */
  private static final int DATA_ROWS = 2;

  private static final int TEST_ROWS = 4;

  /** Dark red on pale red reads in a light theme and in a dark one. */
  private static final Map<String, Object> WARNING =
      Map.of("TextColor", Colour.RED.rgb(), "BackgroundColor", Colour.PALE_RED.rgb());

  /** What the user can do. */
  interface Actions {
    void choose(Arrangement arrangement);

    void change(FormField field);

    void pick(FormField field);

    void toggleOptions();

    void help();

    void accept();
  }

  private final XControl dialog;
  private final Map<Arrangement, Control> arrangements = new EnumMap<>(Arrangement.class);
  private final Map<FormField, FieldRow> rows = new EnumMap<>(FormField.class);
  private final Control testHeading;
  private final Control more;
  private final Control advice;
  private final Control warning;
  private final Control ok;
  private final Control cancel;
  private final Control help;
  private final int top;

  /** Adds the controls to a dialog; {@code listener} wraps what each of them does. */
  Layout(XControl dialog, Actions actions, Function<Runnable, Control.Listener> listener) {
    this.dialog = dialog;
    heading("Data").place(MARGIN, MARGIN - 2, RIGHT - MARGIN, LINE - 1);
    int y = MARGIN + LINE - 1;
    for (Arrangement arrangement : Arrangement.values()) {
      Control radio = new Control(dialog, "RadioButton", Map.of("Label", arrangement.label()));
      radio.place(INDENT, y, RIGHT - INDENT, LINE - 1);
      radio
          .as(XRadioButton.class)
          .addItemListener(listener.apply(() -> actions.choose(arrangement)));
      arrangements.put(arrangement, radio);
      y += LINE;
    }
    top = y + 3;
    addRows(FormField.Section.DATA, actions, listener);
    testHeading = heading("Test");
    addRows(FormField.Section.TEST, actions, listener);
    more = new Control(dialog, "CheckBox", Map.of("Label", "~More options"));
    more.as(XCheckBox.class).addItemListener(listener.apply(actions::toggleOptions));
    addRows(FormField.Section.MORE, actions, listener);
    advice = message(Map.of());
    warning = message(WARNING);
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

  private Control heading(String text) {
    FontDescriptor bold = new FontDescriptor();
    bold.Weight = FontWeight.BOLD;
    return new Control(
        dialog, "FixedText", Map.of("Label", text, "NoLabel", true, "FontDescriptor", bold));
  }

  private Control message(Map<String, Object> colours) {
    Map<String, Object> properties = new HashMap<>(colours);
    properties.putAll(
        Map.of("MultiLine", true, "NoLabel", true, "VerticalAlign", VerticalAlignment.MIDDLE));
    return new Control(dialog, "FixedText", properties);
  }

  private void addRows(
      FormField.Section section, Actions actions, Function<Runnable, Control.Listener> listener) {
    for (FormField field : FormField.values()) {
      if (field.section() == section) {
        rows.put(
            field,
            new FieldRow(
                dialog,
                field,
                listener.apply(() -> actions.change(field)),
                listener.apply(() -> actions.pick(field))));
      }
    }
  }

  FieldRow row(FormField field) {
    return Objects.requireNonNull(rows.get(field));
  }

  Control radio(Arrangement arrangement) {
    return Objects.requireNonNull(arrangements.get(arrangement));
  }

  /** Shows a form, but for the text of the field in which the user is typing. */
  void show(Form form, Optional<FormField> typing) {
    form.arrangement().ifPresent(chosen -> radio(chosen).as(XRadioButton.class).setState(true));
    List<Entry> entries = form.entries();
    Set<FormField> hidden = EnumSet.allOf(FormField.class);
    boolean hasOptions =
        entries.stream().anyMatch(e -> e.field().section() == FormField.Section.MORE);
    boolean expanded = more.as(XCheckBox.class).getState() == 1;
    int testTop = top + DATA_ROWS * FieldRow.HEIGHT + LINE + 3;
    int y = top;
    for (FormField.Section section : FormField.Section.values()) {
      if (section == FormField.Section.TEST) {
        y = testTop;
      } else if (section == FormField.Section.MORE && hasOptions) {
        more.place(INDENT, y + 1, RIGHT / 2, LINE - 1);
        y += FieldRow.HEIGHT - 1;
      }
      List<Entry> own = entries.stream().filter(e -> e.field().section() == section).toList();
      for (Entry entry : section == FormField.Section.MORE && !expanded ? List.<Entry>of() : own) {
        boolean wide = section == FormField.Section.DATA && own.size() == 1;
        row(entry.field()).show(entry, y, typing.equals(Optional.of(entry.field())), wide);
        hidden.remove(entry.field());
        y += FieldRow.HEIGHT;
      }
    }
    hidden.forEach(field -> row(field).hide());
    more.setVisible(hasOptions);
    testHeading.place(MARGIN, testTop - LINE, RIGHT - MARGIN, LINE - 1);
    placeFoot(
        Math.max(y, testTop + (TEST_ROWS + 1) * FieldRow.HEIGHT - 1),
        form.arrangement().isEmpty() ? testTop : -1);
  }

  /** The open question stands where the test will, right below the choice that answers it. */
  private void placeFoot(int y, int questionTop) {
    for (Control message : List.of(advice, warning)) {
      message.set("PositionX", INDENT);
      message.set("PositionY", questionTop < 0 ? y : questionTop);
      message.set("Width", RIGHT - INDENT);
      message.set("Height", MESSAGE_HEIGHT);
    }
    int foot = y + MESSAGE_HEIGHT + 4;
    help.place(MARGIN, foot, BUTTON_WIDTH, BUTTON_HEIGHT);
    ok.place(RIGHT - 2 * BUTTON_WIDTH - 4, foot, BUTTON_WIDTH, BUTTON_HEIGHT);
    cancel.place(RIGHT - BUTTON_WIDTH, foot, BUTTON_WIDTH, BUTTON_HEIGHT);
    Uno.set(
        dialog.getModel(),
        Map.of("Width", RIGHT + MARGIN, "Height", foot + BUTTON_HEIGHT + MARGIN));
  }

  /** Shows a message; what does not fit is in its tooltip. */
  void say(String text, boolean isProblem) {
    Control message = isProblem ? warning : advice;
    boolean fits = text.length() <= LONGEST_MESSAGE;
    message.setText(fits ? text : text.substring(0, LONGEST_MESSAGE) + "…");
    message.set("HelpText", fits ? "" : text);
    advice.setVisible(!isProblem);
    warning.setVisible(isProblem);
  }
}
