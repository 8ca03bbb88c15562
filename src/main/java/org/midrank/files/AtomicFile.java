package org.midrank.files;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** Writes a file so that it is either whole or as it was. */
public final class AtomicFile {
  /** Temporary files end in this, so that nothing takes one for a workbook. */
  public static final String TEMPORARY_SUFFIX = ".midrank-tmp";

  private static final int MOST_LINKS = 40;

  /** The files being written, which an interrupt such as Ctrl+C must not leave behind. */
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> UNFINISHED.forEach(AtomicFile::discard)));
  }

  /** Writes a file's bytes. The stream is buffered, and may be closed or left open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Writes beside the target and moves the file into place, making folders as needed. A file that
   * is replaced passes on its permissions, and a symbolic link is written through.
   */
  public static void write(Path target, Content content) throws WorkbookException {
    Path temporary = null;
    try {
      Path real = followLinks(target.toAbsolutePath());
      boolean replacing = Files.exists(real);
      if (replacing && !Files.isRegularFile(real)) {
        throw new FileSystemException(null, null, "a folder or a device has its name");
      }
      if (replacing && !Files.isWritable(real)) {
        throw new AccessDeniedException(real.toString());
      }
      Path folder = requireNonNull(real.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      temporary = folder.resolve("." + unique + TEMPORARY_SUFFIX);
      UNFINISHED.add(temporary);
      try (FileChannel file =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (replacing) {
          copyPermissions(real, temporary);
        }
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
        content.writeTo(CloseShieldOutputStream.wrap(out));
        out.flush();
        if (replacing) {
          // Otherwise a power cut could leave the name on bytes that never reached the disk.
          file.force(true);
        }
      }
      Files.move(temporary, real, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw e instanceof WorkbookException known ? known : cannotWrite(target, e);
    } finally {
      if (temporary != null) {
        discard(temporary);
        UNFINISHED.remove(temporary);
      }
    }
  }

  private static Path followLinks(Path path) throws IOException {
    Path real = path;
    for (int links = 0; Files.isSymbolicLink(real); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(null, null, "its links form a loop");
      }
      real = real.resolveSibling(Files.readSymbolicLink(real));
    }
    return real;
  }

  private static void copyPermissions(Path from, Path to) {
    try {
      PosixFileAttributeView posix = Files.getFileAttributeView(to, PosixFileAttributeView.class);
      AclFileAttributeView acl = Files.getFileAttributeView(to, AclFileAttributeView.class);
      if (posix != null) {
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        posix.setPermissions(old.permissions());
        posix.setGroup(old.group());
        posix.setOwner(old.owner());
      } else if (acl != null) {
        acl.setAcl(Files.getFileAttributeView(from, AclFileAttributeView.class).getAcl());
      }
    } catch (IOException refused) {
      // Only root may give a file away, and some drives have no permissions; what was set stays.
    }
  }

  private static void discard(Path temporary) {
    try {
      Files.deleteIfExists(temporary);
    } catch (IOException alsoFailed) {
      // The first failure is the one to report.
    }
  }

  private static WorkbookException cannotWrite(Path target, IOException cause) {
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    String why =
        cause instanceof AccessDeniedException
            ? "it or its folder is read-only, or it is open in another program; close it, or"
            : cause instanceof FileAlreadyExistsException || reason == null
                ? "its folder cannot be made;"
                : reason + "; mend that, or";
    WorkbookException plain =
        new WorkbookException("cannot write " + target + ": " + why + " choose another folder");
    plain.initCause(cause);
    return plain;
  }
}
