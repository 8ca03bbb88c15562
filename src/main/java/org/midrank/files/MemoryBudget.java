package org.midrank.files;

/** Counts what a reader keeps in memory, so that the refusal comes before the heap is full. */
public final class MemoryBudget {
  private long kept;

  public void keep(long bytes) throws WorkbookException {
    kept += bytes;
    if (kept > Limits.KEPT_BYTES) {
      throw WorkbookException.outOfMemory();
    }
  }

  public String keep(String text) throws WorkbookException {
    keep(48L + text.length());
    return text;
  }
}
