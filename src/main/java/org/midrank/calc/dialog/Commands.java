package org.midrank.calc.dialog;

import com.sun.star.deployment.PackageInformationProvider;
import com.sun.star.frame.XDesktop;
import com.sun.star.frame.XModel;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.sheet.XSpreadsheetView;
import com.sun.star.system.SystemShellExecuteFlags;
import com.sun.star.system.XSystemShellExecute;
import com.sun.star.task.XJobExecutor;
import com.sun.star.uno.XComponentContext;
import java.nio.file.Path;
import org.midrank.calc.bridge.Uno;

/**
 * What the menu entries do. They reach it by a {@code service:} URL, which, unlike a protocol
 * handler, is not asked for its state, and so does not start Java when a menu opens.
 */
public final class Commands extends WeakBase implements XJobExecutor {
  /** As in {@code extension/commands.components} and {@code registry/Addons.xcu}. */
  public static final String IMPLEMENTATION = "org.midrank.calc.Commands";

  private static final String EXTENSION = "org.midrank";

  private final XComponentContext context;

  public Commands(XComponentContext context) {
    this.context = context;
  }

  @Override
  public void trigger(String command) {
    XDesktop desktop = Uno.service(context, XDesktop.class, "frame.Desktop");
    XModel document = Uno.as(XModel.class, desktop.getCurrentComponent());
    Messages messages = new Messages(context, document.getCurrentController());
    messages.guard(
        () -> {
          if (command.equals("help")) {
            openHelp(context);
          } else if (Uno.query(XSpreadsheetView.class, document.getCurrentController()).isEmpty()) {
            messages.show("Close the print preview, select your data, and try again.");
          } else {
            new TestDialog(context, document, messages).show();
          }
        });
  }

  /** Opens the function reference, which is inside the extension, in the user's browser. */
  static void openHelp(XComponentContext context) {
    String folder = PackageInformationProvider.get(context).getPackageLocation(EXTENSION);
    String page =
        HelpPage.readable(
            folder + "/help/functions.html", Path.of(System.getProperty("user.home")));
    Uno.run(
        () ->
            Uno.service(context, XSystemShellExecute.class, "system.SystemShellExecute")
                .execute(page, "", SystemShellExecuteFlags.URIS_ONLY));
  }
}
