package org.midrank.coursework;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.midrank.cells.InputException;
import org.midrank.cells.Words;
import org.midrank.coursework.assignment.AnswerKey;
import org.midrank.coursework.assignment.AnswerKey.Paper;
import org.midrank.coursework.assignment.Assignment;
import org.midrank.coursework.marking.Grade;
import org.midrank.coursework.marking.Gradebook;
import org.midrank.coursework.pages.Feedback;
import org.midrank.coursework.pages.GradesFile;
import org.midrank.coursework.pages.KeyFile;
import org.midrank.files.WorkbookException;
import org.midrank.functions.input.Choice;

/** Marks what was handed in, and writes the grades and the feedback. */
public final class Marker {
  private static final int MOST_NAMED = 3;

  private final Path keyFile;
  private final Optional<Path> gradesFile;
  private final Optional<Path> feedbackFolder;
  private final Listener listener;

  public Marker(
      Path keyFile, Optional<Path> gradesFile, Optional<Path> feedbackFolder, Listener listener) {
    this.keyFile = keyFile;
    this.gradesFile = gradesFile;
    this.feedbackFolder = feedbackFolder;
    this.listener = listener;
  }

  /**
   * Marks the files, and those in the folders and archives.
   *
   * @throws InputException if the grades cannot go where they should; nothing is then written
   */
  public void mark(List<Path> paths, boolean preferLatest) throws WorkbookException {
    AnswerKey key = Books.read(keyFile, KeyFile::read);
    Assignment assignment = key.assignment();
    gradesFile.ifPresent(file -> requireWritable(file, assignment));
    Gradebook gradebook = new Gradebook(key, preferLatest);
    new Inbox(
            assignment,
            gradebook,
            Stream.concat(Stream.of(keyFile), gradesFile.stream()).toList(),
            listener)
        .read(paths);
    List<Grade> grades = gradebook.grades();
    grades.forEach(grade -> tell(grade, assignment));
    if (gradesFile.isPresent()) {
      GradesFile.write(gradesFile.get(), assignment, grades);
    }
    for (int i = 0; feedbackFolder.isPresent() && i < key.papers().size(); i++) {
      listener.progress("Writing feedback", i, key.papers().size());
      if (grades.get(i).status() == Grade.Status.OK) {
        giveBack(feedbackFolder.get(), assignment, key.papers().get(i), grades.get(i));
      }
    }
    sumUp(grades, gradebook.passedOver());
  }

  private static void requireWritable(Path file, Assignment assignment) {
    if (!GradesFile.isCsv(file) && !GradesFile.isXlsx(file)) {
      throw InputException.value("--grades must end in .csv or .xlsx");
    }
    if (Files.exists(file) && !GradesFile.isOne(file, assignment)) {
      throw InputException.value(
          file + " exists, and is not as midrank mark wrote it; choose another name for --grades");
    }
  }

  private void giveBack(Path folder, Assignment assignment, Paper paper, Grade grade)
      throws WorkbookException {
    Path file = folder.resolve(paper.student().fileName());
    if (Files.exists(file) && !Feedback.isOne(file)) {
      listener.fail(
          file
              + " exists, and is not earlier feedback, so it was left as it is; choose another folder for --feedback");
    } else {
      Feedback.write(file, assignment, paper.solution(), grade);
    }
  }

  private void tell(Grade grade, Assignment assignment) {
    if (grade.status().isFault()) {
      listener.fail(grade.file() + ": " + grade.message());
    } else if (gradesFile.isEmpty() || !grade.message().isEmpty()) {
      String result =
          grade.status() == Grade.Status.OK
              ? Words.exact(grade.points(assignment)) + " of " + Words.exact(assignment.outOf())
              : Choice.word(grade.status());
      listener.say((grade.student().id() + ": " + result + ". " + grade.message()).strip());
    }
  }

  private void sumUp(List<Grade> grades, List<String> passedOver) {
    if (!passedOver.isEmpty()) {
      listener.say(
          "Passed over %s of another kind (%s%s)."
              .formatted(
                  Words.count(passedOver.size(), "file"),
                  String.join(", ", passedOver.stream().limit(MOST_NAMED).toList()),
                  passedOver.size() > MOST_NAMED ? " and others" : ""));
    }
    List<String> counts = new ArrayList<>();
    for (Grade.Status status : Grade.Status.values()) {
      long count = grades.stream().filter(grade -> grade.status() == status).count();
      if (count > 0 || status == Grade.Status.OK) {
        counts.add(count + " " + (status == Grade.Status.OK ? "marked" : Choice.word(status)));
      }
    }
    listener.say(
        String.join(", ", counts)
            + "."
            + gradesFile.map(file -> " The grades are in " + file + ".").orElse("")
            + feedbackFolder.map(folder -> " The feedback is in " + folder + ".").orElse(""));
  }
}
