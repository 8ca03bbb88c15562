package org.midrank.calc.dialog;

import com.sun.star.awt.PosSize;
import com.sun.star.awt.Rectangle;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XControlModel;
import com.sun.star.awt.XDialog;
import com.sun.star.awt.XRadioButton;
import com.sun.star.awt.XToolkit;
import com.sun.star.awt.XWindow;
import com.sun.star.frame.XModel;
import com.sun.star.uno.XComponentContext;
import java.util.Optional;
import org.midrank.analysis.Result;
import org.midrank.calc.bridge.Uno;
import org.midrank.calc.draw.SheetInserter;
import org.midrank.calc.form.Arrangement;
import org.midrank.calc.form.Entry;
import org.midrank.calc.form.Form;
import org.midrank.calc.form.FormField;
import org.midrank.calc.form.FormProblem;

/** Runs the dialog: passes what the user does to the {@link Form}, and shows what that says. */
final class TestDialog implements Layout.Actions {
  private static final String TITLE = "Distribution-free Tests";

  private final XComponentContext context;
  private final XModel document;
  private final Messages messages;
  private final Form form;
  private final XControl window;
  private final Layout layout;

  /** What follows once the window has closed. */
  private Runnable next = this::dispose;

  /** Controls report the program's changes as they do the user's. */
  private boolean updating;

  TestDialog(XComponentContext context, XModel document, Messages messages) {
    this.context = context;
    this.document = document;
    this.messages = messages;
    // A value that is still being typed in a cell belongs to the data.
    Uno.dispatch(context, messages.view(), ".uno:AcceptFormula");
    CalcBook book = new CalcBook(context, document);
    form = new Form(book, book.selection());
    window = Uno.service(context, XControl.class, "awt.UnoControlDialog");
    XControlModel model = Uno.service(context, XControlModel.class, "awt.UnoControlDialogModel");
    Uno.set(model, "Title", TITLE);
    window.setModel(model);
    layout = new Layout(window, this, action -> new Control.Listener(() -> react(action)));
    refresh(Optional.empty());
    Uno.as(XWindow.class, window).setVisible(false);
    window.createPeer(Uno.service(context, XToolkit.class, "awt.Toolkit"), messages.window());
    centre();
  }

  private void centre() {
    Rectangle parent = Uno.as(XWindow.class, messages.window()).getPosSize();
    XWindow frame = Uno.as(XWindow.class, window);
    Rectangle own = frame.getPosSize();
    int x = Math.max(0, (parent.Width - own.Width) / 2);
    frame.setPosSize(x, Math.max(0, (parent.Height - own.Height) / 3), 0, 0, PosSize.POS);
  }

  /** Shows it, and returns when it has closed or has made way for the picking of a range. */
  void show() {
    next = this::dispose;
    refresh(Optional.empty());
    Optional<FormField> lacking =
        form.entries().stream()
            .filter(
                entry ->
                    entry.field().section() == FormField.Section.DATA && entry.value().isBlank())
            .map(Entry::field)
            .findFirst();
    lacking.ifPresentOrElse(field -> layout.row(field).focus(), layout.radio(form.layout())::focus);
    Uno.as(XDialog.class, window).execute();
    next.run();
  }

  private void react(Runnable action) {
    if (!updating) {
      messages.guard(action);
    }
  }

  private void refresh(Optional<FormField> typing) {
    updating = true;
    try {
      layout.show(form, typing);
      // A range is wrong until its last letter is typed, and need not be told so.
      boolean inRange = typing.filter(field -> field.kind() == FormField.Kind.RANGE).isPresent();
      Optional<String> problem =
          SheetInserter.obstacle(document)
              .or(() -> form.dataProblem().filter(p -> !inRange).map(FormProblem::sentence));
      layout.say(problem.orElseGet(form::advice), problem.isPresent());
    } finally {
      updating = false;
    }
  }

  @Override
  public void choose(Arrangement arrangement) {
    if (layout.radio(arrangement).as(XRadioButton.class).getState()) {
      form.choose(arrangement);
      refresh(Optional.empty());
    }
  }

  @Override
  public void change(FormField field) {
    form.set(field, layout.row(field).value());
    refresh(Optional.of(field));
  }

  @Override
  public void toggleOptions() {
    refresh(Optional.empty());
  }

  @Override
  public void help() {
    Commands.openHelp(context);
  }

  @Override
  public void pick(FormField field) {
    String title = "Select the " + field.noun(form.layout());
    close(
        () ->
            RangePicker.start(
                context,
                messages.view(),
                title,
                reference ->
                    messages.guard(
                        () -> {
                          reference.ifPresent(text -> form.pick(field, text));
                          show();
                        })));
  }

  @Override
  public void accept() {
    if (SheetInserter.obstacle(document).isPresent()) {
      return;
    }
    try {
      Result result = form.run();
      close(
          () -> {
            dispose();
            SheetInserter.add(context, document, result);
          });
    } catch (FormProblem problem) {
      layout.say(problem.sentence(), true);
      problem
          .field()
          .ifPresentOrElse(field -> layout.row(field).focus(), layout.radio(form.layout())::focus);
    }
  }

  private void close(Runnable then) {
    next = then;
    Uno.as(XDialog.class, window).endExecute();
  }

  private void dispose() {
    window.dispose();
  }
}
