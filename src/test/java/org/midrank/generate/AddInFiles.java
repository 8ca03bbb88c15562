package org.midrank.generate;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.midrank.calc.UnoNames;
import org.midrank.functions.Catalogue;
import org.midrank.functions.SheetFunction;
import org.midrank.functions.input.Parameter;

/** The files that declare the functions to LibreOffice. */
final class AddInFiles {
  private AddInFiles() {}

  static String idl() {
    String[] modules = UnoNames.MODULE.split("\\.", -1);
    return "// "
        + Generate.NOTICE
        + "\n\nmodule "
        + String.join(" { module ", modules)
        + " {\n"
        + eachFamily(
            (family, functions) ->
                "\ninterface %s {\n%s};\n"
                    .formatted(
                        UnoNames.interfaceName(family),
                        functions.stream().map(AddInFiles::method).collect(joining())))
        + "\n"
        + "}; ".repeat(modules.length).strip()
        + "\n";
  }

  /** Only {@code any} can be omitted; with {@code double}, blanks and text would become 0. */
  private static String method(SheetFunction function) {
    return function.parameters().stream()
        .map(p -> "[in] " + (p.optional() ? "any " : "sequence< sequence< any > > ") + p.name())
        .collect(joining(", ", "  any " + UnoNames.method(function) + "(", ");\n"));
  }

  /** No component is a {@code com.sun.star.sheet.AddIn}: those start Java with every Calc. */
  static String components() {
    return """
    <?xml version="1.0" encoding="UTF-8"?>
    <!-- %s -->
    <components xmlns="http://openoffice.org/2010/uno-components">
      <component loader="com.sun.star.loader.Java2" uri="midrank-calc.jar">
    %s  </component>
    </components>
    """
        .formatted(
            Generate.NOTICE,
            eachFamily(
                (family, functions) ->
                    "    <implementation name=\"%s\"><service name=\"%s\"/></implementation>\n"
                        .formatted(UnoNames.implementation(family), family)));
  }

  static String configuration() {
    String families =
        eachFamily(
            (family, functions) ->
                member(
                    family,
                    node(
                        "AddInFunctions",
                        functions.stream().map(AddInFiles::function).collect(joining()))));
    return """
    <?xml version="1.0" encoding="UTF-8"?>
    <!-- %s -->
    <oor:component-data xmlns:oor="http://openoffice.org/2001/registry" \
    oor:name="CalcAddIns" oor:package="org.openoffice.Office">
    %s</oor:component-data>
    """
        .formatted(Generate.NOTICE, node("AddInInfo", families).indent(1));
  }

  private static String function(SheetFunction function) {
    String parameters =
        function.parameters().stream().map(AddInFiles::parameter).collect(joining());
    return member(
        UnoNames.method(function),
        text("DisplayName", function.name())
            + text("Description", function.help())
            + "<prop oor:name=\"Category\"><value>Statistical</value></prop>\n"
            + text("CompatibilityName", function.name())
            + node("Parameters", parameters));
  }

  private static String parameter(Parameter parameter) {
    return member(
        parameter.name(),
        text("DisplayName", parameter.name()) + text("Description", parameter.help()));
  }

  private static String node(String name, String content) {
    return "<node oor:name=\"%s\">\n%s</node>\n".formatted(name, content.indent(1));
  }

  private static String member(String name, String content) {
    return "<node oor:name=\"%s\" oor:op=\"replace\">\n%s</node>\n"
        .formatted(name, content.indent(1));
  }

  /** Every other language falls back on en-US. */
  private static String text(String name, String value) {
    return "<prop oor:name=\"%s\"><value xml:lang=\"en-US\">%s</value></prop>\n"
        .formatted(name, HtmlReference.escape(value));
  }

  private static String eachFamily(BiFunction<String, List<SheetFunction>, String> text) {
    Map<String, List<SheetFunction>> families =
        Catalogue.functions().stream()
            .collect(groupingBy(SheetFunction::family, TreeMap::new, toList()));
    return families.entrySet().stream()
        .map(family -> text.apply(family.getKey(), family.getValue()))
        .collect(joining());
  }
}
