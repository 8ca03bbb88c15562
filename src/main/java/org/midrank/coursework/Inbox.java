package org.midrank.coursework;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.midrank.cells.InputException;
import org.midrank.coursework.assignment.Assignment;
import org.midrank.coursework.marking.Gradebook;
import org.midrank.coursework.marking.Submission;
import org.midrank.coursework.pages.HandOut;
import org.midrank.files.AtomicFile;
import org.midrank.files.FileKind;
import org.midrank.files.Workbook;
import org.midrank.files.WorkbookException;
import org.midrank.files.xlsx.Origin;
import org.midrank.formula.ComputedBook;

/** Opens all that was handed in, in folders and zip archives, and enters it in a gradebook. */
final class Inbox {
  /** A file with such a name is a fault if it cannot be marked; any other is passed over. */
  private static final Pattern LOOKS_LIKE_WORK =
      Pattern.compile("(?is).*\\.(xl[st][xmb]?|f?ods|ots|numbers|zip|7z|rar)");

  /** What systems and open programs leave beside a file. */
  private static final Pattern LITTER =
      Pattern.compile(
          "(?is)(.*[/\\\\])?(__MACOSX[/\\\\].*|(~\\$|\\.~lock|\\._|\\.DS_Store|Thumbs\\.db|desktop\\.ini)[^/\\\\]*)");

  /** A platform's zip may hold a student's zip, and that one more. */
  private static final int DEEPEST_ZIP = 3;

  private static final int LARGEST_ENTRY = 64 << 20;
  private static final int MOST_ENTRIES = 100_000;

  private final Assignment assignment;
  private final Gradebook gradebook;
  private final Listener listener;
  private final Set<Path> seen = new HashSet<>();
  private final Map<Path, Boolean> named = new LinkedHashMap<>();
  private int done;
  private int total;

  /** Will not take the teacher's {@code own} files for work, should they lie among it. */
  Inbox(Assignment assignment, Gradebook gradebook, List<Path> own, Listener listener) {
    this.assignment = assignment;
    this.gradebook = gradebook;
    this.listener = listener;
    own.forEach(file -> seen.add(real(file)));
  }

  void read(List<Path> paths) throws WorkbookException {
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        filesIn(path).stream()
            .filter(file -> seen.add(real(file)))
            .forEach(file -> named.put(file, false));
      } else if (!Files.exists(path)) {
        throw new WorkbookException(path + ": there is no such file or folder; check its name");
      } else if (seen.add(real(path))) {
        named.put(path, true);
      }
    }
    total = named.size();
    named.forEach(this::readFile);
  }

  private List<Path> filesIn(Path folder) throws WorkbookException {
    List<Path> files = new ArrayList<>();
    try {
      Files.walkFileTree(
          folder,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (attributes.isRegularFile()) {
                files.add(file);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException cause) {
              if (!(cause instanceof FileSystemLoopException)) {
                gradebook.addUnreadable(file.toString(), WorkbookException.reading(cause).reason());
              }
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw new WorkbookException(folder + ": " + WorkbookException.reading(e).reason());
    }
    Collections.sort(files);
    return files;
  }

  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notThere) {
      return file.toAbsolutePath().normalize();
    }
  }

  private void readFile(Path file, boolean outright) {
    try {
      if (!LITTER.matcher(file.toString()).matches()) {
        take(file, file.toString(), Files.getLastModifiedTime(file).toInstant(), outright, 0);
      }
    } catch (IOException e) {
      gradebook.addUnreadable(file.toString(), WorkbookException.reading(e).reason());
    }
    listener.progress("Reading", ++done, total);
  }

  private void take(Path file, String name, Instant changed, boolean outright, int depth) {
    boolean expected = outright || LOOKS_LIKE_WORK.matcher(name).matches();
    if (FileKind.isText(file)) {
      refuse(name, expected, "it is no workbook, but plain text or a file of another kind");
      return;
    }
    try (Workbook workbook = Workbook.open(file)) {
      Submission work =
          HandOut.read(new ComputedBook(workbook), assignment, name, workbook.savedAt(), changed);
      // An output without an id is feedback or grades; one with an id went through fill.
      if (!work.id().isEmpty() || (expected && Origin.of(file) == Origin.USER)) {
        gradebook.add(work);
      } else {
        gradebook.passOver(name);
      }
    } catch (WorkbookException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      // Whatever one file holds, the rest of the class is marked.
      if (depth >= DEEPEST_ZIP || !unpack(file, name, depth)) {
        refuse(name, expected, reason(e));
      }
    }
  }

  private static String reason(Throwable fault) {
    if (fault instanceof WorkbookException || fault instanceof InputException) {
      return String.valueOf(fault.getMessage());
    }
    return fault instanceof UncheckedIOException wrapped
        ? WorkbookException.reading(wrapped.getCause()).reason()
        : "Midrank failed to read it ("
            + fault.getClass().getSimpleName()
            + "); open it, and save it again as .xlsx";
  }

  private void refuse(String name, boolean expected, String reason) {
    if (expected) {
      gradebook.addUnreadable(name, reason);
    } else {
      gradebook.passOver(name);
    }
  }

  /** Takes each file of an archive, unless it is none, or is a document that is stored as one. */
  private boolean unpack(Path file, String name, int depth) {
    try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
      List<ZipArchiveEntry> entries =
          Collections.list(zip.getEntries()).stream()
              .filter(entry -> !entry.isDirectory() && !LITTER.matcher(entry.getName()).matches())
              .sorted(Comparator.comparing(ZipArchiveEntry::getName))
              .toList();
      if (zip.getEntry("[Content_Types].xml") != null
          || zip.getEntry("mimetype") != null
          || zip.getEntry("Index/Document.iwa") != null
          || entries.isEmpty()
          || entries.size() > MOST_ENTRIES - total) {
        return false;
      }
      total += entries.size();
      for (ZipArchiveEntry entry : entries) {
        takeEntry(zip, entry, name + "/" + entry.getName(), depth);
        listener.progress("Reading", ++done, total);
      }
      return true;
    } catch (IOException noArchive) {
      return false;
    }
  }

  /** Goes through a temporary file, whose name owes nothing to the entry's. */
  private void takeEntry(ZipFile zip, ZipArchiveEntry entry, String name, int depth)
      throws IOException {
    Path copy = Files.createTempFile("midrank", AtomicFile.TEMPORARY_SUFFIX);
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes(LARGEST_ENTRY + 1);
      if (bytes.length <= LARGEST_ENTRY) {
        Files.write(copy, bytes);
        take(copy, name, Instant.ofEpochMilli(entry.getTime()), false, depth + 1);
      } else {
        refuse(
            name,
            LOOKS_LIKE_WORK.matcher(name).matches(),
            "it is too large to read inside an archive; unpack the archive first");
      }
    } catch (IOException e) {
      gradebook.addUnreadable(name, "it cannot be unpacked; it may be damaged or have a password");
    } finally {
      Files.deleteIfExists(copy);
    }
  }
}
