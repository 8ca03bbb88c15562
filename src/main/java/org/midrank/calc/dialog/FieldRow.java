package org.midrank.calc.dialog;

import com.sun.star.awt.XButton;
import com.sun.star.awt.XCheckBox;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import com.sun.star.style.VerticalAlignment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.midrank.calc.form.Entry;
import org.midrank.calc.form.FormField;
import org.midrank.calc.form.FormField.Kind;
import org.midrank.calc.form.Item;

/** The controls of one field. A field for columns has a list, and for ranges a box and a button. */
final class FieldRow {
  static final int HEIGHT = 19;
  static final int WIDTH = 224;

  private static final int LABEL_WIDTH = 68;
  private static final int INPUT_WIDTH = WIDTH - LABEL_WIDTH;
  private static final int INPUT_HEIGHT = 16;
  private static final int LINE = 9;
  private static final int FEWEST_LINES = 3;
  private static final int MOST_LINES = 5;
  private static final int NUMBER_WIDTH = 44;
  private static final int BUTTON_WIDTH = 15;
  private static final int GAP = 3;

  /** The picture on the same button in Calc's own dialogs. */
  private static final String SHRINK = "private:graphicrepository/formula/res/refinp1.png";

  private final Kind kind;
  private final List<Control> all = new ArrayList<>();

  /** Each input follows a label of its own, since Alt and a letter go to the next control. */
  private final Control label;

  private final Control input;
  private final Optional<Ranges> ranges;
  private final Control hint;
  private List<Item> items = List.of();
  private boolean asRanges;

  private record Ranges(Control label, Control text, Control button) {}

  FieldRow(XControl dialog, FormField field, Control.Listener onChange, Control.Listener onPick) {
    kind = field.kind();
    Map<String, Object> caption =
        Map.of("Label", field.label(), "VerticalAlign", VerticalAlignment.MIDDLE);
    label = add(dialog, "FixedText", caption);
    input =
        switch (kind) {
          case COLUMN, LIST ->
              add(dialog, "ListBox", Map.of("Dropdown", true, "LineCount", (short) 16));
          case COLUMNS -> add(dialog, "ListBox", Map.of("MultiSelection", true));
          case NUMBER -> add(dialog, "Edit", Map.of());
          case TEXT ->
              add(
                  dialog,
                  "ComboBox",
                  Map.of("Dropdown", true, "Autocomplete", false, "LineCount", (short) 12));
          case CHECK -> add(dialog, "CheckBox", caption);
        };
    switch (kind) {
      case COLUMN, COLUMNS, LIST -> input.as(XListBox.class).addItemListener(onChange);
      case NUMBER, TEXT -> input.as(XTextComponent.class).addTextListener(onChange);
      case CHECK -> input.as(XCheckBox.class).addItemListener(onChange);
    }
    ranges =
        field.takesColumns()
            ? Optional.of(
                new Ranges(
                    add(dialog, "FixedText", caption),
                    add(dialog, "Edit", Map.of()),
                    add(
                        dialog,
                        "Button",
                        Map.of("ImageURL", SHRINK, "HelpText", "Pick the cells with the mouse"))))
            : Optional.empty();
    ranges.ifPresent(
        own -> {
          own.text.as(XTextComponent.class).addTextListener(onChange);
          own.button.as(XButton.class).addActionListener(onPick);
        });
    hint =
        add(
            dialog,
            "FixedText",
            Map.of(
                "NoLabel",
                true,
                "Enabled",
                kind == Kind.NUMBER,
                "VerticalAlign",
                VerticalAlignment.MIDDLE));
  }

  private Control add(XControl dialog, String type, Map<String, ?> properties) {
    Control control = new Control(dialog, type, properties);
    all.add(control);
    return control;
  }

  private Control active() {
    return asRanges ? ranges.orElseThrow().text : input;
  }

  boolean isTyped() {
    return asRanges || kind == Kind.NUMBER || kind == Kind.TEXT;
  }

  /** Its text, or the keys of the chosen items. */
  List<String> values() {
    if (isTyped()) {
      return List.of(active().as(XTextComponent.class).getText());
    }
    if (kind == Kind.CHECK) {
      return List.of(items.get(1 - input.as(XCheckBox.class).getState()).key());
    }
    short[] chosen = input.as(XListBox.class).getSelectedItemsPos();
    return IntStream.range(0, chosen.length).mapToObj(i -> items.get(chosen[i]).key()).toList();
  }

  /**
   * Shows an entry, and gives the height that it takes.
   *
   * @param inUse whether the user is in this field, whose content must then be left alone
   */
  int show(Entry entry, int x, int y, boolean inUse) {
    asRanges = entry.asRanges();
    items = entry.items();
    int left = x + LABEL_WIDTH;
    List<Control> shown = new ArrayList<>(List.of(active()));
    int height = INPUT_HEIGHT;
    int width = INPUT_WIDTH;
    if (asRanges) {
      width -= BUTTON_WIDTH + 1;
      shown.add(ranges.orElseThrow().button.place(left + width + 1, y, BUTTON_WIDTH, height));
    } else if (kind == Kind.NUMBER) {
      width = NUMBER_WIDTH;
      shown.add(hint.place(left + width + GAP, y, INPUT_WIDTH - width - GAP, height));
    } else if (kind == Kind.COLUMNS) {
      height = LINE * Math.max(FEWEST_LINES, Math.min(MOST_LINES, items.size())) + GAP;
      shown.add(hint.place(x, y + INPUT_HEIGHT - GAP, LABEL_WIDTH - 1, LINE + 1));
    }
    if (kind != Kind.CHECK) {
      Control caption = asRanges ? ranges.orElseThrow().label : label;
      caption.set("Label", entry.label() + ":");
      shown.add(caption.place(x, y + 2, LABEL_WIDTH - 1, INPUT_HEIGHT - 4));
    }
    hint.setText(entry.hint());
    input.set("HelpText", kind == Kind.TEXT ? entry.hint() : "");
    active().place(left, y, width, height);
    all.forEach(control -> control.setVisible(shown.contains(control)));
    if (!inUse) {
      fill(entry);
    }
    return height + HEIGHT - INPUT_HEIGHT;
  }

  private void fill(Entry entry) {
    if (kind == Kind.CHECK) {
      input.as(XCheckBox.class).setState((short) (entry.text().equals(items.get(0).key()) ? 1 : 0));
      return;
    }
    if (kind != Kind.NUMBER && !asRanges) {
      input.set("StringItemList", items.stream().map(Item::text).toArray(String[]::new));
    }
    if (isTyped()) {
      if (!values().equals(List.of(entry.text()))) {
        active().as(XTextComponent.class).setText(entry.text());
      }
      return;
    }
    List<String> keys = entry.values().isEmpty() ? List.of("") : entry.values();
    int[] chosen =
        IntStream.range(0, items.size()).filter(i -> keys.contains(items.get(i).key())).toArray();
    short[] places = new short[chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      places[i] = (short) chosen[i];
    }
    input.overwrite("SelectedItems", places);
  }

  void hide() {
    all.forEach(control -> control.setVisible(false));
  }

  /** Puts the cursor in it, ready to type over its text. */
  void focus() {
    active().focus();
    if (isTyped()) {
      active()
          .as(XTextComponent.class)
          .setSelection(new com.sun.star.awt.Selection(0, values().get(0).length()));
    }
  }
}
