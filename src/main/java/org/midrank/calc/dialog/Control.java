package org.midrank.calc.dialog;

import com.sun.star.awt.ActionEvent;
import com.sun.star.awt.ItemEvent;
import com.sun.star.awt.TextEvent;
import com.sun.star.awt.XActionListener;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XControlContainer;
import com.sun.star.awt.XItemListener;
import com.sun.star.awt.XTextListener;
import com.sun.star.awt.XWindow;
import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XNameContainer;
import com.sun.star.lang.EventObject;
import com.sun.star.lib.uno.helper.WeakBase;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.midrank.calc.bridge.Uno;

/**
 * A control of a dialog. Places are in dialog units, which follow the size of the system's font.
 * Tab reaches the controls in the order in which they were added.
 */
final class Control {
  private final XPropertySet model;
  private final XControl control;
  private final Map<String, Object> known = new HashMap<>();

  /** Adds one, of a kind such as {@code Edit}. */
  Control(XControl dialog, String kind, Map<String, ?> properties) {
    XNameContainer models = Uno.as(XNameContainer.class, dialog.getModel());
    int index = models.getElementNames().length;
    String name = kind + index;
    model = Uno.create(models, XPropertySet.class, "awt.UnoControl" + kind + "Model");
    Uno.set(model, properties);
    Uno.set(model, Map.of("Name", name, "TabIndex", (short) index));
    Uno.run(() -> models.insertByName(name, model));
    control = Uno.as(XControlContainer.class, dialog).getControl(name);
  }

  <T> T as(Class<T> type) {
    return Uno.as(type, control);
  }

  /** Sets a property that only the program changes. */
  void set(String property, Object value) {
    if (!Objects.deepEquals(known.put(property, value), value)) {
      Uno.set(model, property, value);
    }
  }

  /** Sets a property that the user changes too. */
  void overwrite(String property, Object value) {
    Uno.set(model, property, value);
  }

  /** Moves it, and shows it. */
  Control place(int x, int y, int width, int height) {
    move(x, y, width, height);
    setVisible(true);
    return this;
  }

  void move(int x, int y, int width, int height) {
    set("PositionX", x);
    set("PositionY", y);
    set("Width", width);
    set("Height", height);
  }

  void setVisible(boolean visible) {
    set("EnableVisible", visible);
  }

  /** For a label that holds users' text, in which a tilde is no mnemonic. */
  void setText(String text) {
    set("Label", text.replace("~", "~~"));
  }

  void focus() {
    as(XWindow.class).setFocus();
  }

  /** Hears of a click, a choice or a typed letter, whichever kind of control it is added to. */
  static final class Listener extends WeakBase
      implements XActionListener, XItemListener, XTextListener {
    private final Runnable action;

    Listener(Runnable action) {
      this.action = action;
    }

    @Override
    public void actionPerformed(ActionEvent event) {
      action.run();
    }

    @Override
    public void itemStateChanged(ItemEvent event) {
      action.run();
    }

    @Override
    public void textChanged(TextEvent event) {
      action.run();
    }

    @Override
    public void disposing(EventObject event) {
      // It holds nothing of the control's.
    }
  }
}
