"""Runs the batch benchmark; see scripts/bench-batch.

usage: time_fill.py LAUNCHER JAR SCRATCH_FOLDER
"""
import csv
import io
import multiprocessing
import os
import random
import shutil
import subprocess
import sys
import time
import zipfile
from pathlib import Path
from typing import NamedTuple

import openpyxl

PEERS = Path(__file__).parent
RUNS = 3
# A run this long varies little, and is not repeated.
LONG_SECONDS = 15
MILLION = 1_000_000
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
PAIRED = ["--data", "After", "--versus", "Before"]
BY_SUBJECT = ["--data", "Score", "--group", "Time", "--subject", "Patient", "--levels", "After; Before"]


class Timing(NamedTuple):
    seconds: float
    cpu: float
    megabytes: float
    rows: list

    def __str__(self):
        return f"{self.seconds:.1f} s ({self.cpu:.1f} s CPU), {self.megabytes:.0f} MB"


def skeleton():
    """The parts of a workbook as openpyxl saves it; writing a million rows through it would take minutes."""
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["text"])
    book.save(file)
    with zipfile.ZipFile(file) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    # Excel and Calc keep text in a part of its own, which not every openpyxl does.
    for name, end, entry in [
        ("[Content_Types].xml", "</Types>", '<Override PartName="/xl/sharedStrings.xml" '
         'ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"/>'),
        ("xl/_rels/workbook.xml.rels", "</Relationships>", '<Relationship Id="strings" Target="sharedStrings.xml" '
         'Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/sharedStrings"/>'),
    ]:
        if "sharedStrings" not in parts[name]:
            parts[name] = parts[name].replace(end, entry + end)
    return parts


def patients(count, seed):
    """A text id, a ward, and two paired measurements with one decimal."""
    draw = random.Random(seed)
    yield "Patient", "Ward", "Before", "After"
    for number in range(1, count + 1):
        before = draw.gauss(120, 15)
        after = before + draw.gauss(-10 / count**0.5, 8)
        yield f"P{number}", ("West", "East")[number % 2], round(before, 1), round(after, 1)


def wide(table):
    return ((patient, before, after) for patient, _, before, after in table)


def long(table):
    next(table)
    yield "Patient", "Time", "Score"
    for patient, _, before, after in table:
        yield patient, "Before", before
        yield patient, "After", after


def write_csv(path, table):
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", newline="") as file:
        csv.writer(file).writerows(table)


def write_workbook(path, table, parts):
    texts, rows = {}, []
    for r, row in enumerate(table, 1):
        cells = (f'<c r="{letter}{r}" t="s"><v>{texts.setdefault(value, len(texts))}</v></c>' if isinstance(value, str)
                 else f'<c r="{letter}{r}"><v>{value}</v></c>' for letter, value in zip("ABCD", row))
        rows.append(f'<row r="{r}">{"".join(cells)}</row>')
    own = {
        "xl/sharedStrings.xml": f'<sst xmlns="{MAIN}">{"".join(f"<si><t>{text}</t></si>" for text in texts)}</sst>',
        "xl/worksheets/sheet1.xml": f'<worksheet xmlns="{MAIN}"><dimension ref="A1:{"ABCD"[len(row) - 1]}{r}"/>'
                                    f'<sheetData>{"".join(rows)}</sheetData></worksheet>',
    }
    path.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in (parts | own).items():
            archive.writestr(name, content)


def write_inputs(scratch):
    parts = skeleton()
    for number in range(2000):
        write_workbook(scratch / f"thousands/in/{number:04}.xlsx", patients(200, number), parts)
    shutil.copytree(scratch / "thousands/in", scratch / "many/in", ignore=lambda _, names: sorted(names)[200:])
    write_workbook(scratch / "large/in/large.xlsx", patients(200_000, 1), parts)
    write_workbook(scratch / "million/in/million.xlsx", patients(MILLION, 1), parts)
    write_csv(scratch / "text/in/million.csv", patients(MILLION, 1))
    write_workbook(scratch / "wide/in/wide.xlsx", wide(patients(MILLION // 2, 1)), parts)
    write_workbook(scratch / "long/in/long.xlsx", long(patients(MILLION // 2, 1)), parts)


def timed(command, folder):
    shutil.rmtree(folder / "out", ignore_errors=True)
    (folder / "summary.csv").unlink(missing_ok=True)
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if status:
        sys.exit(f"bench-batch: failed: {' '.join(map(str, command))}")
    with (folder / "summary.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    return Timing(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, rows)


def medians(*calls):
    """Takes each call in turns, so that a busy spell of the machine slows all alike."""
    runs = [[timed(*call)] for call in calls]
    for _ in range(RUNS - 1):
        for call, timings in zip(calls, runs):
            if timings[0].seconds < LONG_SECONDS:
                timings.append(timed(*call))
    return [sorted(timings, key=lambda run: run.seconds)[len(timings) // 2] for timings in runs]


def fill(start, folder, flags=PAIRED, output=None):
    return [*start, "fill", folder / "in", "--test", "signrank", *flags, *(output or ["--out", folder / "out"]),
            "--summary", folder / "summary.csv"], folder


def heading(*titles):
    print(f"\n| {' | '.join(titles)} |\n{'| --- ' * len(titles)}|")


def row(*cells):
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def check(ours, theirs):
    """SciPy gives the smaller rank sum, and with ties a normal approximation to our exact p."""
    for own, other in zip(ours.rows, theirs.rows, strict=True):
        ranked, v = int(other["ranked"]), float(own["statistic"])
        same = own["n"] == other["n"] and min(v, ranked * (ranked + 1) / 2 - v) == float(other["statistic"])
        if not same or own["method"] != "exact" or abs(float(own["p"]) - float(other["p"])) > 0.002:
            sys.exit(f"bench-batch: the answers differ: {own} against {other}")


def main():
    launcher, jar, scratch = map(Path, sys.argv[1:])
    java = Path(os.environ["JAVA_HOME"], "bin", "java") if os.environ.get("JAVA_HOME") else "java"

    def starts(heap):
        return {"`midrank`": ["env", f"MIDRANK_JAVA_OPTS=-Xmx{heap}m", launcher], "`java -jar`": [java, f"-Xmx{heap}m", "-jar", jar]}

    shutil.rmtree(scratch, ignore_errors=True)
    # In a process of its own, since a child's peak memory starts from that of its parent.
    writer = multiprocessing.get_context("fork").Process(target=write_inputs, args=[scratch])
    writer.start()
    writer.join()
    # The launcher's first run records its class archive.
    subprocess.run([launcher, "eval", "1"], stdout=subprocess.DEVNULL, check=True)
    os.sync()

    def beside_peer(work, heap, folder, peer, output=None):
        *timings, theirs = medians(*(fill(start, folder, output=output) for start in starts(heap).values()),
                                   ([sys.executable, *peer, folder / "summary.csv"], folder))
        for way, ours in zip(starts(heap), timings):
            check(ours, theirs)
            row(work, f"{heap} MB", way, ours, theirs, f"{theirs.seconds / ours.seconds:.1f}×")

    heading("Work", "Heap limit", "Started by", "Midrank", "Python", "Speed, against Python")
    for name, work in [("many", "200 workbooks of 200 rows"), ("thousands", "2,000 workbooks of 200 rows"),
                       ("large", "one workbook, 200,000 rows of 4 columns")]:
        folder = scratch / name
        beside_peer(work, 256, folder, [PEERS / "fill.py", folder / "in", folder / "out"])
    beside_peer("a CSV of 1,000,000 rows, `--summary-only`", 512, scratch / "text",
                [PEERS / "rank_csv.py", scratch / "text/in/million.csv"], ["--summary-only", "--include", "csv"])

    heading("Work, by `java -jar` in a 512 MB heap", "Midrank", "Against", "Its time", "Times as long")
    jar = starts(512)["`java -jar`"]
    million, fifth = medians(fill(jar, scratch / "million"), fill(jar, scratch / "large"))
    if (million.rows[0]["n"], million.rows[0]["method"]) != (str(MILLION), "exact"):
        sys.exit(f"bench-batch: not every row was tested exactly: {million.rows[0]}")
    row("a workbook of 1,000,000 rows", million, "200,000 rows", fifth, f"{million.seconds / fifth.seconds:.1f}")
    tall, broad = medians(fill(jar, scratch / "long", BY_SUBJECT), fill(jar, scratch / "wide"))
    if any(tall.rows[0][column] != broad.rows[0][column] for column in ["n", "statistic", "p"]):
        sys.exit(f"bench-batch: the answers differ: {tall.rows[0]} against {broad.rows[0]}")
    row("a long table of 1,000,000 rows, `--subject`", tall, "the same values in wide form", broad, f"{tall.seconds / broad.seconds:.1f}")


main()
