package org.midrank.cells;

/** The spreadsheet errors that functions return. */
public enum ErrorCode {
  VALUE("#VALUE!"),
  NUM("#NUM!"),
  NOT_AVAILABLE("#N/A");

  private final String display;

  ErrorCode(String display) {
    this.display = display;
  }

  public String display() {
    return display;
  }
}
