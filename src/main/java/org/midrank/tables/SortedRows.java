package org.midrank.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.midrank.tables.Remark.Kind;

/** What has become of a table's rows so far, from the top down. */
final class SortedRows {
  private final Band body;
  private final Tallies tallies;
  private final List<Remark> remarks = new ArrayList<>();
  private int lastSummary = -2;
  private int lastData = -1;
  private boolean anySubtotal;

  SortedRows(Band body, Tallies tallies) {
    this.body = body;
    this.tallies = tallies;
  }

  /** Takes a row as data; a summary above it was then a subtotal. */
  void take(int place) {
    anySubtotal |= lastSummary >= 0;
    lastData = place;
  }

  /** Leaves a row out as a summary, and gives true. */
  boolean leaveOut(int place, String reason) {
    remark(Kind.LEFT_OUT, place, reason);
    lastSummary = place;
    tallies.passSummary();
    return true;
  }

  void noteSubtotal() {
    anySubtotal = true;
  }

  void remark(Kind kind, int place, String reason) {
    add(new Remark(kind, body.rangeAt(place), reason));
  }

  void add(Remark remark) {
    remarks.add(remark);
  }

  /** Whether any row of the sheet lies between a place and the data above it. */
  boolean isApart(int place) {
    return lastData >= 0 && body.index(place) > body.index(lastData) + 1;
  }

  int lastSummary() {
    return lastSummary;
  }

  int lastData() {
    return lastData;
  }

  boolean anySubtotal() {
    return anySubtotal;
  }

  List<Remark> remarks() {
    remarks.sort(Comparator.comparingInt(remark -> remark.cells().firstRow()));
    return remarks;
  }
}
