package org.midrank.files.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import org.midrank.files.ValueFormat;
import org.midrank.files.container.XmlReader;

/**
 * A workbook's styles, to which new sheets can add. Each method takes one element as XML without
 * namespaces, and gives its index: that of an equal element if there is one, so that running again
 * adds nothing.
 */
public final class Styles {
  private static final int FIRST_CUSTOM_FORMAT = 164;
  private static final int MOST_REMEMBERED = 4096;

  /** Every workbook of a batch is given much the same elements. */
  private static final Map<String, String> CANONICAL = new ConcurrentHashMap<>();

  /**
   * The children of {@code styleSheet} in the order of the schema, and what each must start with.
   */
  private enum Section {
    NUMBER_FORMATS("numFmts"),
    FONTS("fonts", "<font><sz val=\"11\"/><name val=\"Calibri\"/></font>"),
    FILLS(
        "fills",
        "<fill><patternFill patternType=\"none\"/></fill>",
        "<fill><patternFill patternType=\"gray125\"/></fill>"),
    BORDERS("borders", "<border><left/><right/><top/><bottom/><diagonal/></border>"),
    BASE_FORMATS("cellStyleXfs", "<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/>"),
    CELL_FORMATS(
        "cellXfs", "<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\"/>"),
    NAMED_STYLES("cellStyles", "<cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/>"),
    DIFFERENTIAL_FORMATS("dxfs"),
    TABLE_STYLES("tableStyles"),
    COLOURS("colors"),
    EXTENSIONS("extLst");

    private final String element;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> defaults;

    Section(String element, String... defaults) {
      this.element = element;
      this.defaults = List.of(defaults);
    }

    static Optional<Section> at(XmlReader xml) {
      for (Section section : values()) {
        if (xml.is(section.element)) {
          return Optional.of(section);
        }
      }
      return Optional.empty();
    }
  }

  private static final class Entries {
    final Map<String, Integer> indexes = new HashMap<>();
    final List<String> added = new ArrayList<>();
    int count;
    boolean inFile;
  }

  private final Map<Section, Entries> sections = new EnumMap<>(Section.class);
  private final Map<String, Integer> formatIds = new HashMap<>();
  private final List<ValueFormat> valueFormats = new ArrayList<>();
  private int nextFormatId = FIRST_CUSTOM_FORMAT;

  Styles() {}

  /** Reads on from the root element. */
  static Styles read(XmlReader xml) throws IOException {
    Styles styles = new Styles();
    Map<Integer, String> codes = new HashMap<>();
    List<Integer> cellFormatIds = new ArrayList<>();
    while (xml.nextChild(1)) {
      Section section = Section.at(xml).orElse(null);
      if (section == null) {
        continue;
      }
      Entries entries = styles.entries(section);
      entries.inFile = true;
      while (xml.nextChild(2)) {
        List<Integer> ids = new ArrayList<>();
        if (section == Section.NUMBER_FORMATS) {
          String code = xml.keep(Xml.decode(xml.attribute("formatCode")));
          codes.put(xml.integer("numFmtId", -1), code);
        }
        entries.indexes.putIfAbsent(xml.keep(canonical(xml, ids)), entries.count++);
        if (section == Section.CELL_FORMATS) {
          xml.keep(8);
          cellFormatIds.add(ids.isEmpty() ? 0 : ids.get(0));
        }
        // Differential formats define number formats of their own.
        for (int id : ids) {
          styles.nextFormatId = Math.max(styles.nextFormatId, id < 1 << 30 ? id + 1 : 0);
        }
      }
    }
    xml.finish();
    codes.forEach((id, code) -> styles.formatIds.merge(code, id, Math::min));
    styles.formatIds.values().removeIf(id -> id < 0);
    Map<Integer, ValueFormat> formats = new HashMap<>();
    for (int id : cellFormatIds) {
      String code = codes.get(id);
      styles.valueFormats.add(
          formats.computeIfAbsent(
              id, k -> code == null ? ValueFormat.builtIn(k) : ValueFormat.of(code)));
    }
    return styles;
  }

  /** The element without prefixes and with sorted attributes; collects the numFmtIds in it. */
  private static String canonical(XmlReader xml, List<Integer> formatIds) throws IOException {
    int element = xml.depth();
    StringBuilder text = new StringBuilder();
    do {
      String[] attributes = new String[xml.attributeCount()];
      for (int i = 0; i < attributes.length; i++) {
        String name = xml.attributeName(i);
        attributes[i] = name.startsWith("xmlns") ? "" : name + "=" + xml.attributeValue(i) + "\n";
      }
      Arrays.sort(attributes);
      xml.append(
          text,
          "<" + (xml.depth() - element) + xml.localName() + " " + String.join("", attributes));
      if (xml.is("xf") || xml.is("numFmt")) {
        formatIds.add(xml.integer("numFmtId", 0));
      }
    } while (xml.nextWithin(element));
    return text.toString();
  }

  private static String canonical(String element) {
    if (CANONICAL.size() > MOST_REMEMBERED) {
      CANONICAL.clear();
    }
    return CANONICAL.computeIfAbsent(element, Styles::parsed);
  }

  private static String parsed(String element) {
    try (XmlReader reader = XmlReader.of(element)) {
      reader.root();
      return canonical(reader, new ArrayList<>());
    } catch (IOException e) {
      throw new IllegalArgumentException("not an XML element: " + element, e);
    }
  }

  /** The {@code fontId} of a {@code <font>}. */
  public int font(String xml) {
    return add(Section.FONTS, xml);
  }

  /** The {@code fillId} of a {@code <fill>}. */
  public int fill(String xml) {
    return add(Section.FILLS, xml);
  }

  /** The {@code borderId} of a {@code <border>}. */
  public int border(String xml) {
    return add(Section.BORDERS, xml);
  }

  /** The {@code numFmtId} of a format code, such as {@code 0.00%}; this one is not XML. */
  public int numberFormat(String code) {
    if (code.equalsIgnoreCase("General")) {
      return 0;
    }
    Integer id = formatIds.get(code);
    if (id == null) {
      id = nextFormatId++;
      formatIds.put(code, id);
      add(
          Section.NUMBER_FORMATS,
          "<numFmt numFmtId=\"" + id + "\" formatCode=\"" + Xml.formula(code) + "\"/>");
    }
    return id;
  }

  /** A cell's {@code s} for an {@code <xf>}. */
  public int cellFormat(String xml) {
    return add(Section.CELL_FORMATS, xml);
  }

  /** A conditional format's {@code dxfId} for a {@code <dxf>}. */
  public int differentialFormat(String xml) {
    return add(Section.DIFFERENTIAL_FORMATS, xml);
  }

  private int add(Section section, String xml) {
    addDefaults();
    return index(entries(section), xml, false);
  }

  /** Index 0 must stay the default, and Excel takes the second fill for its own. */
  void addDefaults() {

    for (Section section : Section.values()) {
      Entries entries = entries(section);
      while (entries.count < section.defaults.size()) {
        index(entries, section.defaults.get(entries.count), true);
      }
    }
  }

  private static int index(Entries entries, String xml, boolean always) {
    Integer known = entries.indexes.putIfAbsent(canonical(xml), entries.count);
    if (known != null && !always) {
      return known;
    }
    entries.added.add(xml.strip());
    return entries.count++;
  }

  private Entries entries(Section section) {
    return sections.computeIfAbsent(section, unused -> new Entries());
  }

  ValueFormat valueFormat(int style) {
    return style >= 0 && style < valueFormats.size()
        ? valueFormats.get(style)
        : ValueFormat.GENERAL;
  }

  boolean isChanged() {
    return sections.values().stream().anyMatch(entries -> !entries.added.isEmpty());
  }

  /** Writes the additions into the styles part. */
  void appendTo(XmlEditor xml) throws IOException {
    String prefix = xml.prefix();
    Set<Section> unwritten = EnumSet.allOf(Section.class);
    unwritten.removeIf(section -> entries(section).added.isEmpty());
    xml.unfold();
    while (xml.nextChild(1)) {
      Optional<Section> section = Section.at(xml);
      if (section.isPresent()) {
        insertNewSections(xml, prefix, unwritten, section);
        if (unwritten.remove(section.get())) {
          xml.set("count", entries(section.get()).count);
          xml.unfold();
          xml.skipChildren();
          xml.insert(added(section.get(), prefix));
        }
      }
    }
    insertNewSections(xml, prefix, unwritten, Optional.empty());
  }

  private void insertNewSections(
      XmlEditor xml, String prefix, Set<Section> unwritten, Optional<Section> before)
      throws IOException {
    for (Section section : List.copyOf(unwritten)) {
      Entries entries = entries(section);
      if (before.map(next -> section.compareTo(next) < 0).orElse(true) && !entries.inFile) {
        String name = prefix + section.element;
        xml.insert(
            "<"
                + name
                + " count=\""
                + entries.count
                + "\">"
                + added(section, prefix)
                + "</"
                + name
                + ">");
        unwritten.remove(section);
      }
    }
  }

  private String added(Section section, String prefix) {
    String xml = String.join("", entries(section).added);
    return prefix.isEmpty() ? xml : xml.replaceAll("</?", "$0" + Matcher.quoteReplacement(prefix));
  }
}
