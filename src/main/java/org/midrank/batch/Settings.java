package org.midrank.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.midrank.analysis.Field;
import org.midrank.files.TextOptions;

/**
 * A call of {@code fill}, as it was typed.
 *
 * @param paths workbooks, folders and patterns
 * @param include what a search of folders takes
 * @param fields the flags of the analysis that were given, each with its values in their order
 * @param brief whether result sheets are of the kind that prints on one page
 * @param jobs workbooks at a time
 */
public record Settings(
    List<String> paths,
    Set<SearchedKind> include,
    TextOptions text,
    Map<Field, List<String>> fields,
    Optional<Path> plan,
    Optional<Path> out,
    boolean inPlace,
    boolean live,
    boolean brief,
    Optional<Path> summary,
    boolean summaryOnly,
    int jobs) {}
