package org.midrank.files.xlsx;

/**
 * A file in a zip archive, as its directory describes it (PKWARE's APPNOTE 6.3, section 4.3).
 *
 * @param method STORED, DEFLATED or another
 * @param start where its local header lies
 */
record ZipPart(String name, int method, long checksum, long packedSize, long size, long start) {
  static final int LOCAL_HEADER = 0x04034B50;
  static final int DIRECTORY_HEADER = 0x02014B50;
  static final int DIRECTORY_END = 0x06054B50;

  /** In a field of four bytes, this says that a zip64 record has the value. */
  static final long IN_ZIP64 = 0xFFFF_FFFFL;
}
