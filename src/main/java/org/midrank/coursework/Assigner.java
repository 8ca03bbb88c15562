package org.midrank.coursework;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.midrank.cells.InputException;
import org.midrank.cells.Words;
import org.midrank.coursework.assignment.AnswerKey;
import org.midrank.coursework.assignment.AnswerKey.Paper;
import org.midrank.coursework.assignment.Assignment;
import org.midrank.coursework.assignment.AssignmentForm;
import org.midrank.coursework.assignment.Draw;
import org.midrank.coursework.assignment.OwnData;
import org.midrank.coursework.assignment.Roster;
import org.midrank.coursework.assignment.Student;
import org.midrank.coursework.exercise.Question;
import org.midrank.coursework.exercise.Solution;
import org.midrank.coursework.marking.Submission;
import org.midrank.coursework.pages.HandOut;
import org.midrank.coursework.pages.KeyFile;
import org.midrank.files.WorkbookException;
import org.midrank.functions.input.Choice;
import org.midrank.stats.PMethod;
import org.midrank.stats.StatisticsException;

/**
 * Writes a key and the hand-outs. Run again on the same folder, it adds the students who are new,
 * and replaces no hand-out.
 */
public final class Assigner {
  private static final int LARGEST_CHOSEN_SEED = 1_000_000_000;

  private final Path keyFile;
  private final Path handOuts;
  private final Listener listener;

  public Assigner(Path folder, Listener listener) {
    this.keyFile = folder.resolve("key.xlsx");
    this.handOuts = folder.resolve("students");
    this.listener = listener;
  }

  /**
   * Assigns the work.
   *
   * @param seed without one, that of the folder's key is taken, or else a new one
   * @throws InputException for wishes that cannot be met; nothing is then written
   */
  public void assign(
      AssignmentForm form, Path rosterFile, Optional<Long> seed, Optional<OwnData> own)
      throws WorkbookException {
    Optional<AnswerKey> earlier = earlierKey();
    Assignment assignment =
        form.toAssignment(
            seed.or(() -> earlier.map(key -> key.assignment().seed()))
                .orElseGet(() -> (long) new SecureRandom().nextInt(LARGEST_CHOSEN_SEED)),
            own);
    Roster roster = Books.read(rosterFile, Roster::of);
    roster.notes().forEach(note -> listener.say(rosterFile + ": " + note));
    Map<String, Paper> kept = new LinkedHashMap<>();
    if (earlier.isPresent()) {
      earlier.get().papers().forEach(paper -> kept.put(paper.student().key(), paper));
      requireSame(
          earlier.get().assignment(),
          assignment,
          roster.students().stream().anyMatch(student -> kept.containsKey(student.key())));
    }

    Draw draw = new Draw(assignment, own);
    List<Paper> papers = new ArrayList<>();
    for (Student student : roster.students()) {
      listener.progress("Drawing", papers.size(), roster.students().size());
      Paper known = kept.remove(student.key());
      papers.add(
          new Paper(student, known == null ? drawn(draw, student, assignment) : known.solution()));
    }
    List<Paper> due =
        papers.stream().filter(paper -> !Files.exists(handOut(paper.student()))).toList();
    // Those who left the roster may still hand in.
    papers.addAll(kept.values());
    AnswerKey key = new AnswerKey(assignment, papers);
    // The key goes first, so that a run that is cut short can be repeated.
    if (!earlier.map(Assigner::students).equals(Optional.of(students(key)))) {
      KeyFile.write(keyFile, key);
    }
    for (int i = 0; i < due.size(); i++) {
      listener.progress("Writing", i, due.size());
      HandOut.write(handOut(due.get(i).student()), assignment, due.get(i));
    }
    tell(key, due.size(), kept.size());
  }

  private static List<Student> students(AnswerKey key) {
    return key.papers().stream().map(Paper::student).toList();
  }

  private Path handOut(Student student) {
    return handOuts.resolve(student.fileName());
  }

  private Optional<AnswerKey> earlierKey() {
    try {
      return Files.exists(keyFile)
          ? Optional.of(Books.read(keyFile, KeyFile::read))
          : Optional.empty();
    } catch (WorkbookException e) {
      throw InputException.value(
          keyFile + " exists, and cannot be read as a key; choose another folder for --out");
    }
  }

  private void requireSame(Assignment earlier, Assignment wanted, boolean sameClass) {
    Optional<String> difference =
        KeyFile.difference(earlier, wanted)
            .or(() -> Optional.of("it has none of these students").filter(why -> !sameClass));
    if (difference.isPresent()) {
      throw InputException.value(
          keyFile
              + " is the key of another assignment ("
              + difference.get()
              + "); choose another folder for --out");
    }
  }

  private Solution drawn(Draw draw, Student student, Assignment assignment) {
    if (Files.exists(handOut(student))) {
      throw InputException.value(
          handOut(student)
              + " exists, but no key there has that student; move it, or choose another folder for --out");
    }
    Solution solution;
    try {
      solution = draw.forStudent(student);
    } catch (StatisticsException e) {
      List<PMethod> methods = assignment.exercise().outline().methods();
      throw InputException.value(
          "the exact p is out of reach for data of this size; choose a smaller --size, or --method "
              + Choice.word(
                  methods.contains(PMethod.NORMAL)
                      ? PMethod.NORMAL
                      : methods.get(methods.size() - 1)));
    }
    for (Question question : assignment.questions()) {
      if (!Double.isFinite(solution.to(question).truth())) {
        throw InputException.value(
            "the data are too few, or too much alike, to have an answer for "
                + question.word()
                + "; choose a larger --size, or leave it out of --questions");
      }
    }
    return solution;
  }

  private void tell(AnswerKey key, int written, int gone) {
    Assignment assignment = key.assignment();
    int students = key.papers().size();
    listener.say(
        "%s written to %s. The key is %s, with the seed %s."
            .formatted(Words.count(written, "hand-out"), handOuts, keyFile, assignment.seed()));
    if (gone > 0) {
      listener.say(
          "The key keeps " + Words.count(gone, "student") + " whom the roster no longer has.");
    }
    long rejecting =
        key.papers().stream()
            .filter(paper -> paper.solution().to(Question.P).truth() <= assignment.terms().alpha())
            .count();
    listener.say(
        "The test rejects for " + rejecting + " of " + Words.count(students, "student") + ".");
    boolean inRows = assignment.exercise().outline().shape().inRows();
    if (!assignment.source().isEmpty()) {
      long distinct =
          key.papers().stream()
              .map(paper -> Submission.contents(paper.solution().data(), inRows))
              .distinct()
              .count();
      if (distinct < students) {
        listener.say(
            "They have only "
                + Words.count(distinct, "different set")
                + " of values among them; more data would give more.");
      }
    }
  }
}
