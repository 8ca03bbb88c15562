package org.midrank.calc.bridge;

import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.frame.XController;
import com.sun.star.frame.XDispatchHelper;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.Any;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.midrank.cells.Area;

/**
 * UNO's casts, properties and addresses. Its checked exceptions, all faults here, are unchecked.
 */
public final class Uno {
  /** A call into the office. */
  @FunctionalInterface
  public interface Call<T> {
    T make() throws com.sun.star.uno.Exception;
  }

  /** A call that gives nothing back. */
  @FunctionalInterface
  public interface Action {
    void perform() throws com.sun.star.uno.Exception;
  }

  private Uno() {}

  public static <T> T call(Call<T> call) {
    try {
      return call.make();
    } catch (com.sun.star.uno.Exception e) {
      throw new IllegalStateException(e.toString(), e);
    }
  }

  public static void run(Action action) {
    call(
        () -> {
          action.perform();
          return true;
        });
  }

  public static <T> Optional<T> query(Class<T> type, @Nullable Object object) {
    return Optional.ofNullable(UnoRuntime.queryInterface(type, object));
  }

  public static <T> T as(Class<T> type, @Nullable Object object) {
    return query(type, object)
        .orElseThrow(() -> new IllegalStateException("Not an " + type.getName()));
  }

  /** A new instance of one of the office's services, whose name follows {@code com.sun.star.}. */
  public static <T> T service(XComponentContext context, Class<T> type, String name) {
    return as(
        type,
        call(
            () ->
                context
                    .getServiceManager()
                    .createInstanceWithContext("com.sun.star." + name, context)));
  }

  /** The same for a service that belongs to a document or a dialog. */
  public static <T> T create(Object owner, Class<T> type, String name) {
    return as(
        type,
        call(() -> as(XMultiServiceFactory.class, owner).createInstance("com.sun.star." + name)));
  }

  public static <T> T get(Class<T> type, Object object, String property) {
    Object value = call(() -> as(XPropertySet.class, object).getPropertyValue(property));
    return type.cast(value instanceof Any any ? any.getObject() : value);
  }

  public static void set(Object object, String property, Object value) {
    run(() -> as(XPropertySet.class, object).setPropertyValue(property, value));
  }

  /** Sets properties in the order of their names, so that the outcome is always the same. */
  public static void set(Object object, Map<String, ?> properties) {
    XPropertySet target = as(XPropertySet.class, object);
    new TreeMap<>(properties)
        .forEach((name, value) -> run(() -> target.setPropertyValue(name, value)));
  }

  public static XCellRange cells(XCellRange sheet, Area range) {
    return call(
        () ->
            sheet.getCellRangeByPosition(
                range.firstColumn(), range.firstRow(), range.lastColumn(), range.lastRow()));
  }

  public static Area range(CellRangeAddress address) {
    return new Area(address.StartRow, address.StartColumn, address.EndRow, address.EndColumn);
  }

  public static CellRangeAddress address(short sheet, Area range) {
    return new CellRangeAddress(
        sheet, range.firstColumn(), range.firstRow(), range.lastColumn(), range.lastRow());
  }

  /** Runs one of the office's commands, such as {@code .uno:Undo}, in a window. */
  public static void dispatch(XComponentContext context, XController view, String command) {
    service(context, XDispatchHelper.class, "frame.DispatchHelper")
        .executeDispatch(
            as(XDispatchProvider.class, view.getFrame()), command, "", 0, new PropertyValue[0]);
  }
}
