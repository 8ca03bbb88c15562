package org.midrank.calc.dialog;

import com.sun.star.awt.PosSize;
import com.sun.star.awt.Rectangle;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XControlModel;
import com.sun.star.awt.XDialog;
import com.sun.star.awt.XToolkit;
import com.sun.star.awt.XWindow;
import com.sun.star.frame.XModel;
import com.sun.star.uno.XComponentContext;
import java.util.List;
import java.util.Optional;
import org.midrank.analysis.Result;
import org.midrank.calc.bridge.Uno;
import org.midrank.calc.dialog.PreviewPane.Tone;
import org.midrank.calc.draw.SheetInserter;
import org.midrank.calc.form.Form;
import org.midrank.calc.form.FormField;
import org.midrank.calc.form.FormProblem;
import org.midrank.sheet.Edition;
import org.midrank.sheet.Recipe;

/** Runs the dialog: passes what the user does to the {@link Form}, and shows what that says. */
final class TestDialog implements Layout.Actions {
  private static final String TITLE = "Distribution-free Tests";

  private final XComponentContext context;
  private final XModel document;
  private final Messages messages;
  private final CalcBook book;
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
    book = new CalcBook(context, document);
    form =
        book.recipe()
            .map(recipe -> Form.reopened(book, recipe.fields()))
            .orElseGet(() -> Form.of(book, book.selection()));
    window = Uno.service(context, XControl.class, "awt.UnoControlDialog");
    XControlModel model = Uno.service(context, XControlModel.class, "awt.UnoControlDialogModel");
    Uno.set(model, "Title", TITLE);
    window.setModel(model);
    layout = new Layout(window, this, action -> new Control.Listener(() -> react(action)));
    if (form.usesMoreOptions()) {
      layout.unfold();
    }
    refresh(Optional.empty());
    Uno.as(XWindow.class, window).setVisible(false);
    window.createPeer(Uno.service(context, XToolkit.class, "awt.Toolkit"), messages.window());
    moveAside();
  }

  private void moveAside() {
    Rectangle parent = Uno.as(XWindow.class, messages.window()).getPosSize();
    XWindow frame = Uno.as(XWindow.class, window);
    Rectangle own = frame.getPosSize();
    // To the right, where it hides the least data, and high up, since it grows downwards.
    int x = Math.max(0, (parent.Width - own.Width) * 9 / 10);
    frame.setPosSize(x, Math.max(0, (parent.Height - own.Height) / 8), 0, 0, PosSize.POS);
  }

  /** Shows it, and returns when it has closed or has made way for the picking of a range. */
  void show() {
    next = this::dispose;
    refresh(Optional.empty());
    focusOnWhatIsLacking();
    Uno.as(XDialog.class, window).execute();
    next.run();
  }

  private void focusOnWhatIsLacking() {
    layout.row(form.problem().flatMap(FormProblem::field).orElse(FormField.TEST)).focus();
  }

  private void react(Runnable action) {
    if (!updating) {
      messages.guard(action);
    }
  }

  private void refresh(Optional<FormField> inUse) {
    updating = true;
    try {
      layout.show(form, inUse);
      layout.nameOk(replaces() ? "Replace" : "OK");
      // A text is wrong until its last letter is typed, and need not be shouted at.
      boolean typing = inUse.filter(field -> layout.row(field).isTyped()).isPresent();
      Optional<String> obstacle = SheetInserter.obstacle(document);
      if (obstacle.isPresent()) {
        layout.preview().say(obstacle.get(), Tone.FAULT);
      } else if (form.problem().isPresent()) {
        FormProblem problem = form.problem().get();
        layout
            .preview()
            .say(problem.sentence(), problem.isFault() && !typing ? Tone.FAULT : Tone.NOTE);
      } else {
        layout
            .preview()
            .say(form.advice(), form.preview().warnings().isEmpty() ? Tone.NOTE : Tone.WARNING);
      }
    } finally {
      updating = false;
    }
  }

  /** One sheet cannot take several analyses, so these are added. */
  private boolean replaces() {
    return book.recipe().isPresent() && form.preview().analyses() <= 1;
  }

  @Override
  public void answer(int index) {
    form.answer(index);
    refresh(Optional.empty());
    focusOnWhatIsLacking();
  }

  @Override
  public void change(FormField field) {
    form.set(field, layout.row(field).values());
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
    close(
        () ->
            RangePicker.start(
                context,
                messages.view(),
                "Select the cells for " + field.name(),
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
      List<Result> results = form.run();
      close(
          () -> {
            dispose();
            write(results);
          });
    } catch (FormProblem problem) {
      if (problem.field().filter(field -> field.section().isFolded()).isPresent()) {
        layout.unfold();
        refresh(Optional.empty());
      }
      layout.preview().say(problem.sentence(), Tone.FAULT);
      problem.field().ifPresent(field -> layout.row(field).focus());
    }
  }

  private void write(List<Result> results) {
    Edition edition = book.recipe().map(Recipe::edition).orElse(Edition.BRIEF_LIVE);
    if (replaces()) {
      SheetInserter.replace(context, document, book.home(), results.get(0), edition);
    } else {
      SheetInserter.add(context, document, results, edition);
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
