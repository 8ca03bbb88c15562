package org.midrank.formula;

import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;

/** The workbook that POI's parser sees: it has only the numbered names that stand in for words. */
final class StandIns implements FormulaParsingWorkbook {
  private static final String FUNCTION = "_f";
  private static final String OPERAND = "_w";

  /** It ends in a mark, so that a stray digit after the word cannot make it another word's. */
  static String name(int index, boolean function) {
    return (function ? FUNCTION : OPERAND) + index + "_";
  }

  private record StandIn(String text) implements EvaluationName {
    @Override
    public String getNameText() {
      return text;
    }

    @Override
    public boolean isFunctionName() {
      return text.startsWith(FUNCTION);
    }

    @Override
    public boolean hasFormula() {
      return false;
    }

    @Override
    public Ptg[] getNameDefinition() {
      return new Ptg[0];
    }

    @Override
    public boolean isRange() {
      return text.startsWith(OPERAND) && text.endsWith("_");
    }

    @Override
    public NamePtg createPtg() {
      return new NamePtg(Integer.parseInt(text.substring(OPERAND.length(), text.length() - 1)));
    }
  }

  @Override
  public EvaluationName getName(String name, int sheetIndex) {
    return new StandIn(name);
  }

  @Override
  public SpreadsheetVersion getSpreadsheetVersion() {
    return SpreadsheetVersion.EXCEL2007;
  }

  @Override
  public Name createName() {
    throw notAWord();
  }

  @Override
  public Table getTable(String name) {
    throw notAWord();
  }

  @Override
  public Ptg getNameXPtg(String name, SheetIdentifier sheet) {
    throw notAWord();
  }

  @Override
  public Ptg get3DReferencePtg(CellReference cell, SheetIdentifier sheet) {
    throw notAWord();
  }

  @Override
  public Ptg get3DReferencePtg(AreaReference area, SheetIdentifier sheet) {
    throw notAWord();
  }

  @Override
  public int getExternalSheetIndex(String sheetName) {
    throw notAWord();
  }

  @Override
  public int getExternalSheetIndex(String workbookName, String sheetName) {
    throw notAWord();
  }

  /** Every well-formed reference has a stand-in, so POI asks for more only in a broken formula. */
  private static RuntimeException notAWord() {
    return new Uncomputable("it has a broken reference");
  }
}
