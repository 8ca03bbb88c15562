package org.midrank.coursework.templates;

import java.util.List;

/**
 * One workbook.
 *
 * @param file its file name, without the extension
 * @param title what File ▸ Templates calls it
 */
record Template(String file, String title, List<TemplateSheet> sheets) {
  @Override
  public String toString() {
    return file;
  }
}
