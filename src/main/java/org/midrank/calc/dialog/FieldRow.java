package org.midrank.calc.dialog;

import com.sun.star.awt.XButton;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import com.sun.star.style.VerticalAlignment;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.midrank.calc.form.Arrangement;
import org.midrank.calc.form.Entry;
import org.midrank.calc.form.FormField;
import org.midrank.calc.form.Item;

/**
 * The controls of one field: its label, its input, a hint, and for a range the button to pick it.
 */
final class FieldRow {
  static final int HEIGHT = 19;

  private static final int INPUT = 78;
  private static final int INPUT_HEIGHT = 16;
  private static final int NUMBER_WIDTH = 44;
  private static final int RANGE_WIDTH = 84;
  private static final int BUTTON_WIDTH = 15;
  private static final int GAP = 3;

  /** The picture on the same button in Calc's own dialogs. */
  private static final String SHRINK = "private:graphicrepository/formula/res/refinp1.png";

  private final FormField field;
  private final Control label;
  private final Control input;
  private final Optional<Control> button;
  private final Control hint;
  private List<Item> items = List.of();

  FieldRow(XControl dialog, FormField field, Control.Listener onChange, Control.Listener onPick) {
    this.field = field;
    label =
        new Control(
            dialog,
            "FixedText",
            Map.of(
                "Label",
                field.label(Arrangement.ONE_SAMPLE),
                "VerticalAlign",
                VerticalAlignment.MIDDLE));
    if (field.kind() == FormField.Kind.LIST) {
      input = new Control(dialog, "ListBox", Map.of("Dropdown", true, "LineCount", (short) 12));
      input.as(XListBox.class).addItemListener(onChange);
    } else {
      input = new Control(dialog, "Edit", Map.of());
      input.as(XTextComponent.class).addTextListener(onChange);
    }
    button =
        field.kind() == FormField.Kind.RANGE
            ? Optional.of(
                new Control(
                    dialog,
                    "Button",
                    Map.of("ImageURL", SHRINK, "HelpText", "Pick the cells with the mouse")))
            : Optional.empty();
    button.ifPresent(picker -> picker.as(XButton.class).addActionListener(onPick));
    hint =
        new Control(
            dialog,
            "FixedText",
            Map.of("NoLabel", true, "VerticalAlign", VerticalAlignment.MIDDLE));
  }

  /** Its text, or the key of the chosen item. */
  String value() {
    if (field.kind() != FormField.Kind.LIST) {
      return input.as(XTextComponent.class).getText();
    }
    int chosen = input.as(XListBox.class).getSelectedItemPos();
    return chosen < 0 ? "" : items.get(chosen).key();
  }

  /**
   * Shows an entry.
   *
   * @param typing whether the user is in this field, whose text must then be left alone
   * @param wide whether the input takes the whole row, with the hint below it
   */
  void show(Entry entry, int y, boolean typing, boolean wide) {
    label.set("Label", entry.label());
    label.place(Layout.INDENT, y, INPUT - Layout.INDENT - GAP, INPUT_HEIGHT);
    int width =
        switch (field.kind()) {
          case LIST -> Layout.RIGHT - INPUT;
          case NUMBER -> NUMBER_WIDTH;
          case RANGE -> wide ? Layout.RIGHT - INPUT - BUTTON_WIDTH - 1 : RANGE_WIDTH;
        };
    input.place(INPUT, y, width, INPUT_HEIGHT);
    button.ifPresent(picker -> picker.place(INPUT + width + 1, y, BUTTON_WIDTH, INPUT_HEIGHT));
    if (field.kind() == FormField.Kind.LIST) {
      items = entry.items();
      input.set("StringItemList", items.stream().map(Item::text).toArray(String[]::new));
      int chosen = items.stream().map(Item::key).toList().indexOf(entry.value());
      input.as(XListBox.class).selectItemPos((short) chosen, true);
      hint.setVisible(false);
      return;
    }
    if (!typing && !value().equals(entry.value())) {
      input.as(XTextComponent.class).setText(entry.value());
    }
    int x = wide ? INPUT : INPUT + width + GAP + (button.isPresent() ? BUTTON_WIDTH + 1 : 0);
    hint.setText(entry.hint());
    hint.place(x, wide ? y + INPUT_HEIGHT : y, Layout.RIGHT - x, INPUT_HEIGHT);
  }

  void hide() {
    List.of(label, input, hint).forEach(control -> control.setVisible(false));
    button.ifPresent(picker -> picker.setVisible(false));
  }

  /** Puts the cursor in it, ready to type over its text. */
  void focus() {
    input.focus();
    if (field.kind() != FormField.Kind.LIST) {
      input
          .as(XTextComponent.class)
          .setSelection(new com.sun.star.awt.Selection(0, value().length()));
    }
  }
}
