package org.midrank.calc;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.uno.Any;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.midrank.cells.Cell;
import org.midrank.cells.ErrorCode;
import org.midrank.cells.Grid;
import org.midrank.functions.SheetFunction;

class UnoValuesTest {
  @Test
  void rangeIsAViewOfCalcsRows() {
    Object[][] rows = {{1.5, "a"}, {"", true}};
    Grid grid = UnoValues.fromUno(rows).asGrid();
    rows[0][0] = 2.5;
    assertThat(List.of(grid.cell(0, 0), grid.cell(0, 1), grid.cell(1, 0), grid.cell(1, 1)))
        .containsExactly(Cell.of(2.5), Cell.of("a"), Cell.empty(), Cell.of(1));
  }

  @Test
  void omittedArgumentIsEmpty() {
    assertThat(UnoValues.fromUno(Any.VOID)).isEqualTo(Cell.empty());
    assertThat(UnoValues.fromUno(new Object[0][])).isEqualTo(Cell.empty());
  }

  @ParameterizedTest
  @CsvSource({"VALUE, 519", "NUM, 503", "NOT_AVAILABLE, 32767"})
  void errorsTravelAsCodedNaNs(ErrorCode code, int number) {
    Object nan = UnoValues.toUno(new Cell.Failure(code, "why"));
    assertThat(errorNumber(nan)).isEqualTo(number);
    assertThat(((Cell.Failure) UnoValues.fromUno(nan)).code()).isEqualTo(code);
  }

  @Test
  void lackOfMemoryIsNum() {
    assertThat(errorNumber(call(arguments -> Grid.of(Integer.MAX_VALUE, 1, (i, j) -> Cell.of(1)))))
        .isEqualTo(503);
  }

  @Test
  void faultWhileTheResultIsReadIsValue() {
    Grid.Cells failing =
        (row, column) -> {
          StackOverflowError fault = new StackOverflowError("thrown by a test");
          fault.setStackTrace(new StackTraceElement[0]);
          throw fault;
        };
    assertThat(errorNumber(call(arguments -> Grid.of(1, 2, failing)))).isEqualTo(519);
  }

  private static Object call(SheetFunction.Body body) {
    return UnoValues.call(new SheetFunction("TEST.F", "", List.of(), "", body), new Object[0]);
  }

  private static int errorNumber(Object result) {
    assertThat((Double) result).isNaN();
    return (int) Double.doubleToRawLongBits((Double) result);
  }
}
