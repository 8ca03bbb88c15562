package org.midrank.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.midrank.analysis.Field;

/**
 * A call of {@code fill}, as it was typed.
 *
 * @param paths workbooks, folders and patterns
 * @param data the columns to analyse
 * @param fields the other flags of the analysis
 * @param jobs workbooks at a time
 */
public record Settings(
    List<String> paths,
    List<String> data,
    Map<Field, String> fields,
    Optional<Path> plan,
    Optional<Path> out,
    boolean inPlace,
    boolean live,
    Optional<Path> summary,
    int jobs) {}
