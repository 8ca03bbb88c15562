package org.midrank.cli;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The second Java of a {@link Restart}. It gets its arguments through a pipe, where no system
 * quotes or expands them, and it ends when the first one does.
 */
final class Restarted {
  private static final int MILLISECONDS_BETWEEN_LOOKS = 20;

  private Restarted() {}

  static void send(DataOutputStream pipe, List<String> arguments) throws IOException {
    pipe.writeLong(ProcessHandle.current().pid());
    pipe.writeUTF(Terminal.watchedCharset().map(Charset::name).orElse(""));
    pipe.writeInt(arguments.size());
    for (String argument : arguments) {
      pipe.writeUTF(argument);
    }
  }

  public static void main(String[] unused) {
    DataInputStream pipe = new DataInputStream(System.in);
    try {
      long first = pipe.readLong();
      String charset = pipe.readUTF();
      List<String> arguments = new ArrayList<>();
      for (int left = pipe.readInt(); left > 0; left--) {
        arguments.add(pipe.readUTF());
      }
      Terminal terminal =
          Terminal.of(charset.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(charset)));
      Thread watch = new Thread(() -> endWith(first, terminal));
      watch.setDaemon(true);
      watch.start();
      Main.runAndExit(terminal, arguments);
    } catch (IOException firstGaveUp) {
      System.exit(Command.FAILED);
    }
  }

  /** Waiting for the pipe to close would be simpler, but delays Java's exit by 0.3 s. */
  private static void endWith(long first, Terminal terminal) {
    try {
      while (ProcessHandle.current().parent().filter(parent -> parent.pid() == first).isPresent()) {
        Thread.sleep(MILLISECONDS_BETWEEN_LOOKS);
      }
      terminal.fail("stopped, since the process that started the work has ended");
      System.exit(Command.FAILED);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
