package org.midrank.coursework.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.midrank.cells.Cell;
import org.midrank.cells.Labels;
import org.midrank.cells.Words;
import org.midrank.coursework.assignment.AnswerKey;
import org.midrank.coursework.assignment.AnswerKey.Paper;
import org.midrank.coursework.assignment.Assignment;
import org.midrank.coursework.assignment.Student;
import org.midrank.coursework.exercise.Question;
import org.midrank.coursework.marking.Grade.Status;

/** Sorts what was handed in by student, and marks it. */
public final class Gradebook {
  public static final String DATA_CHANGED =
      "The data in the workbook were changed; the answers were marked against the data handed out.";

  private static final Student NO_ONE = new Student("", "");
  private static final Comparator<Submission> BY_TIME =
      Comparator.comparing(Submission::saved).thenComparing(Submission::changed);

  private final AnswerKey key;
  private final boolean preferLatest;
  private final Map<String, List<Submission>> byStudent = new HashMap<>();
  private final List<Grade> strays = new ArrayList<>();
  private final List<String> passedOver = new ArrayList<>();

  public Gradebook(AnswerKey key, boolean preferLatest) {
    this.key = key;
    this.preferLatest = preferLatest;
    key.papers().forEach(paper -> byStudent.put(paper.student().key(), new ArrayList<>()));
  }

  public void add(Submission work) {
    List<Submission> own = byStudent.get(Student.key(work.id()));
    String code = key.assignment().code();
    if (work.id().isEmpty()) {
      unknown(
          work, "It has no student's id in a cell named student_id, so it may not be a hand-out.");
    } else if (!work.code().isEmpty() && !work.code().equals(code)) {
      unknown(
          work,
          "It is the hand-out of %s for another assignment: its code is %s, and the key's is %s."
              .formatted(Words.quote(work.id()), work.code(), code));
    } else if (own == null) {
      unknown(work, "Its id, " + Words.quote(work.id()) + ", is not in the key.");
    } else {
      own.add(work);
    }
  }

  /** The id stays out of the row, where a gradebook would take it for the student's own. */
  private void unknown(Submission work, String why) {
    strays.add(Grade.unmarked(NO_ONE, work.file(), Status.UNKNOWN, why));
  }

  public void addUnreadable(String file, String reason) {
    strays.add(Grade.unmarked(NO_ONE, file, Status.UNREADABLE, Words.sentence(reason)));
  }

  /** Notes a file that is no workbook, and is not named like one. */
  public void passOver(String file) {
    passedOver.add(file);
  }

  public List<String> passedOver() {
    return List.copyOf(passedOver);
  }

  /** The key's students in order, then the files that belong to no one. */
  public List<Grade> grades() {
    Map<Student, Map<Question, Reply>> replies = new HashMap<>();
    for (Paper paper : key.papers()) {
      chosen(paper).ifPresent(work -> replies.put(paper.student(), replies(paper, work)));
    }
    Likeness likeness = new Likeness(key.papers(), replies);
    List<Grade> grades = new ArrayList<>();
    for (Paper paper : key.papers()) {
      grades.add(
          chosen(paper)
              .map(work -> marked(paper, work, likeness))
              .orElseGet(() -> unmarked(paper)));
    }
    grades.addAll(strays);
    return grades;
  }

  private List<Submission> workOf(Paper paper) {
    return byStudent.getOrDefault(paper.student().key(), List.of());
  }

  private Optional<Submission> chosen(Paper paper) {
    List<Submission> all = workOf(paper).stream().sorted(BY_TIME.reversed()).toList();
    if (all.size() < 2) {
      return all.stream().findFirst();
    }
    Submission last = all.get(0);
    boolean settled =
        all.stream()
            .allMatch(
                work -> BY_TIME.compare(work, last) < 0 || work.answers().equals(last.answers()));
    return preferLatest && settled ? Optional.of(last) : Optional.empty();
  }

  private Map<Question, Reply> replies(Paper paper, Submission work) {
    Map<Question, Reply> replies = new EnumMap<>(Question.class);
    for (Question question : key.assignment().questions()) {
      replies.put(
          question,
          Reply.read(
              work.answers().getOrDefault(question, Cell.empty()), paper.solution().to(question)));
    }
    return replies;
  }

  private Grade marked(Paper paper, Submission work, Likeness likeness) {
    Assignment assignment = key.assignment();
    Map<Question, Reply> replies = replies(paper, work);
    List<Judgement> judgements =
        assignment.questions().stream()
            .map(question -> Judgement.of(question, paper.solution(), replies))
            .toList();
    boolean changed =
        !work.holds(paper.solution().data(), assignment.exercise().outline().shape().inRows());
    List<String> sentences = new ArrayList<>();
    if (workOf(paper).size() > 1) {
      sentences.add("This is the latest of " + workOf(paper).size() + " files.");
    }
    if (changed) {
      sentences.add(DATA_CHANGED);
    }
    sentences.add(likeness.of(paper, replies));
    for (Judgement judgement : judgements) {
      String question = judgement.question().word();
      if (!work.answers().containsKey(judgement.question())) {
        sentences.add(
            "The cell answer_" + question + " was deleted; look for that answer in the file.");
      } else if (!judgement.isBlank() && !judgement.reply().isUsable()) {
        sentences.add(
            "The answer for "
                + question
                + " could not be read: "
                + Words.quote(shown(judgement.reply().cell()))
                + ".");
      }
    }
    sentences.removeIf(String::isEmpty);
    return new Grade(
        paper.student(), work.file(), Status.OK, String.join(" ", sentences), judgements, changed);
  }

  private static String shown(Cell cell) {
    return cell instanceof Cell.Failure failure ? failure.reason() : Labels.text(cell);
  }

  private Grade unmarked(Paper paper) {
    List<String> files = workOf(paper).stream().map(Submission::file).toList();
    if (files.isEmpty()) {
      return Grade.unmarked(paper.student(), "", Status.MISSING, namesakes(paper.student()));
    }
    return Grade.unmarked(
        paper.student(),
        String.join("; ", files),
        Status.DUPLICATE,
        files.size()
            + " files have the id "
            + Words.quote(paper.student().id())
            + (preferLatest
                ? ", and the latest were saved at the same time; keep one."
                : "; keep one, or use --prefer latest."));
  }

  /** A file's name proves nothing, but the teacher may want to look. */
  private String namesakes(Student student) {
    Pattern id =
        Pattern.compile("(?iu)(?<![\\p{L}\\d])" + Pattern.quote(student.id()) + "(?![\\p{L}\\d])");
    List<String> files =
        Stream.concat(strays.stream().map(Grade::file), passedOver.stream())
            .filter(file -> id.matcher(file).find())
            .toList();
    return files.isEmpty()
        ? ""
        : "Not marked, but with this id in its name: " + String.join("; ", files) + ".";
  }
}
