package org.midrank.batch;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import org.midrank.analysis.WrongCallException;
import org.midrank.files.WorkbookException;

/** One run of {@code fill}. Making it checks the call, and writes nothing. */
public final class Batch {
  /** Workbooks that each thread may be ahead of the slowest, whose results wait for their turn. */
  private static final int AHEAD = 8;

  private final Settings settings;
  private final Agenda agenda;
  private final InputFiles inputs;
  private final Targets targets;
  private final Optional<Summary> summary;
  private final ReadWriteLock memory = new ReentrantReadWriteLock(true);

  public Batch(Settings settings) throws WrongCallException {
    if (settings.inPlace() && settings.out().isPresent()) {
      throw new WrongCallException("--in-place and --out exclude each other; use one");
    }
    if (settings.inPlace() && settings.summaryOnly()) {
      throw new WrongCallException("--in-place and --summary-only exclude each other; use one");
    }
    if (settings.jobs() < 1) {
      throw new WrongCallException("--jobs must be 1 or more");
    }
    this.settings = settings;
    this.summary = Summary.of(settings);
    this.agenda = new Agenda(settings);
    this.inputs = new InputFiles(settings);
    this.targets = new Targets(settings, inputs.all());
  }

  /** How many results {@link #run} will give. */
  public int size() {
    return inputs.all().size();
  }

  /** The files in the folders that {@code --include} would add. */
  public List<Path> passedOver() {
    return inputs.passedOver();
  }

  /** Whether a plan was given, but the flags name the analyses. */
  public boolean ignoresPlan() {
    return settings.plan().isPresent() && agenda.isSetByFlags();
  }

  /** Fills the workbooks, and reports each on the calling thread, in the order of the inputs. */
  public void run(Consumer<Filled> listener) {
    int threads = Math.min(settings.jobs(), size());
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Deque<CompletableFuture<Filled>> running = new ArrayDeque<>();
      for (Iterator<Input> waiting = inputs.all().iterator();
          waiting.hasNext() || !running.isEmpty(); ) {
        while (waiting.hasNext() && running.size() < (long) AHEAD * threads) {
          running.add(start(waiting.next(), pool, threads > 1));
        }
        Filled filled = running.remove().join();
        summary.ifPresent(rows -> rows.add(filled));
        listener.accept(filled);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private CompletableFuture<Filled> start(Input input, ExecutorService pool, boolean parallel) {
    if (!input.isUsable()) {
      return CompletableFuture.completedFuture(Filled.failure(input, input.fault()));
    }
    try {
      Optional<Path> target =
          settings.summaryOnly() ? Optional.empty() : Optional.of(targets.reserve(input));
      Job job = new Job(input, target, agenda, settings);
      return CompletableFuture.supplyAsync(
          () -> {
            Filled filled = run(job, memory.readLock());
            // It may fit once it has the memory to itself, and the result must not depend on
            // --jobs.
            return parallel && Job.ranOutOfMemory(filled) ? run(job, memory.writeLock()) : filled;
          },
          pool);
    } catch (WorkbookException e) {
      return CompletableFuture.completedFuture(Filled.failure(input, e.reason()));
    }
  }

  private static Filled run(Job job, Lock lock) {
    lock.lock();
    try {
      return job.run();
    } finally {
      lock.unlock();
    }
  }

  /** Writes the summary of the run, if one was asked for. */
  public void writeSummary() throws WorkbookException {
    if (summary.isPresent()) {
      summary.get().write();
    }
  }

  /** A failure that is Midrank's own fault, in one line that is enough to find it. */
  public static String unexpected(Throwable fault) {
    String place = "";
    for (StackTraceElement frame : fault.getStackTrace()) {
      if (frame.getClassName().startsWith("org.midrank.")) {
        place = " at " + frame.getFileName() + ":" + frame.getLineNumber();
        break;
      }
    }
    String kind = fault.getClass().getSimpleName().replaceFirst("(Exception|Error)$", "");
    return "Midrank failed in a way that it should not ("
        + kind
        + place
        + "); please report this line";
  }
}
