package org.midrank.calc.dialog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.table.XCell;
import com.sun.star.text.XTextRange;
import org.junit.jupiter.api.Test;
import org.midrank.calc.Spreadsheet;
import org.midrank.calc.bridge.Uno;
import org.midrank.cells.Grid;

/** A Calc in another language, with a decimal comma, and with LibreOffice's own widgets. */
class GermanDialogIT {
  @Test
  void anEmptyFormIsFilledFromTheKeyboard() throws Exception {
    try (Desk desk = new Desk("gen", "de-DE")) {
      Screen screen = desk.screen;
      Spreadsheet document = desk.document();
      document
          .sheet("Ann's Daten")
          .write(0, 1, Grid.column(1.83, 0.5, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.3));
      screen.openMenu("F10 Left Left Left Left Down");
      screen.press("Up");
      assertThat(desk.office.runsJava()).as("Java runs before the entry is chosen").isFalse();
      screen.press("Return");
      desk.awaitDialog();
      assertThat(desk.office.runsJava()).isTrue();

      screen.type("'Ann''s Daten'.B:B");
      desk.awaitText("1,68");
      screen.press("alt+u");
      screen.type("1,25");
      screen.press("Tab Tab");
      screen.type("5");
      screen.press("Return");
      desk.awaitText("\"Confidence\"");

      screen.type("97,5");
      screen.press("Return");

      // R: wilcox.test(x, mu = 1.25, conf.int = TRUE, conf.level = 0.975)
      Spreadsheet.Sheet result = desk.awaitSheets(document, 3);
      XCell p = Desk.figure(result, "p-value");
      assertThat(p.getValue()).isCloseTo(0.07421875, within(1e-12));
      assertThat(Uno.as(XTextRange.class, p).getString()).isEqualTo("0,07422");
      assertThat(Desk.figure(result, "Upper confidence limit").getValue())
          .isCloseTo(2.47, within(1e-12));
    }
  }
}
