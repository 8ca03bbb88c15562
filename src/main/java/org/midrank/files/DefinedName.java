package org.midrank.files;

import java.util.Optional;

/**
 * A defined name.
 *
 * @param scope the sheet that it belongs to; empty for the whole workbook
 * @param formula what it stands for, without {@code =}; relative references count from A1
 */
public record DefinedName(String name, Optional<Sheet> scope, String formula, boolean hidden) {}
