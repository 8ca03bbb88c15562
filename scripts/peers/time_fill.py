"""Runs the batch benchmark; see scripts/bench-batch.

usage: time_fill.py LAUNCHER JAR SCRATCH_FOLDER
"""
import csv
import io
import math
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

PEER = Path(__file__).with_name("fill.py")
RUNS = 5
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
WORDS = ["Patient", "Ward", "Before", "After", "East", "West"]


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
    book.active.append(WORDS)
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


def write_workbook(path, rows, seed, parts):
    """Four columns: a text id, a ward, and two paired measurements with one decimal."""
    draw = random.Random(seed)
    path.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            if name not in ("xl/sharedStrings.xml", "xl/worksheets/sheet1.xml"):
                archive.writestr(name, content)
        with io.TextIOWrapper(archive.open("xl/sharedStrings.xml", "w"), "utf-8") as xml:
            xml.write(f'<sst xmlns="{MAIN}">' + "".join(f"<si><t>{word}</t></si>" for word in WORDS))
            xml.writelines(f"<si><t>P{row}</t></si>" for row in range(1, rows + 1))
            xml.write("</sst>")
        with io.TextIOWrapper(archive.open("xl/worksheets/sheet1.xml", "w"), "utf-8") as xml:
            xml.write(f'<worksheet xmlns="{MAIN}"><dimension ref="A1:D{rows + 1}"/><sheetData><row r="1">')
            xml.write("".join(f'<c r="{letter}1" t="s"><v>{i}</v></c>' for i, letter in enumerate("ABCD")) + "</row>")
            for r in range(2, rows + 2):
                before = draw.gauss(120, 15)
                after = before + draw.gauss(-10 / rows**0.5, 8)
                xml.write(f'<row r="{r}"><c r="A{r}" t="s"><v>{len(WORDS) + r - 2}</v></c><c r="B{r}" t="s"><v>{4 + r % 2}</v></c>'
                          f'<c r="C{r}"><v>{before:.1f}</v></c><c r="D{r}"><v>{after:.1f}</v></c></row>')
            xml.write("</sheetData></worksheet>")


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


def midrank(start, folder):
    return timed([*start, "fill", folder / "in", "--test", "signrank", "--data", "After", "--versus", "Before",
                  "--out", folder / "out", "--summary", folder / "summary.csv"], folder)


def peer(folder):
    return timed([sys.executable, PEER, folder / "in", folder / "out", folder / "summary.csv"], folder)


def median(runs):
    return sorted(runs, key=lambda run: run.seconds)[len(runs) // 2]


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
    parts = skeleton()
    for number in range(200):
        write_workbook(scratch / f"many/in/{number:03}.xlsx", 200, number, parts)
    write_workbook(scratch / "large/in/large.xlsx", 200_000, 1, parts)
    write_workbook(scratch / "million/in/million.xlsx", 1_000_000, 1, parts)

    # The launcher's first run records its class archive.
    subprocess.run([launcher, "eval", "1"], stdout=subprocess.DEVNULL, check=True)
    os.sync()

    print("| Work | Heap limit | Started by | Midrank | openpyxl and SciPy | Ratio | Goal | Met |")
    print("| --- | --- | --- | --- | --- | --- | --- | --- |")
    for name, work, goal in [("many", "200 workbooks of 200 rows", 3), ("large", "one workbook, 200,000 rows of 4 columns", 7)]:
        # In turns, so that a busy spell of the machine slows all alike.
        turns = [[midrank(start, scratch / name) for start in starts(256).values()] + [peer(scratch / name)] for _ in range(RUNS)]
        *timings, theirs = map(median, zip(*turns))
        for way, ours in zip(starts(256), timings):
            check(ours, theirs)
            # Rounded down, so that a miss never shows as the goal.
            ratio = math.floor(10 * theirs.seconds / ours.seconds) / 10
            print(f"| {work} | 256 MB | {way} | {ours} | {theirs} | {ratio:.1f}× as fast | {goal}× as fast"
                  f" | {'yes' if ratio >= goal else 'no'} |", flush=True)
    for (way, start), fifth in zip(starts(512).items(), timings):
        million = median([midrank(start, scratch / "million") for _ in range(RUNS)])
        if (million.rows[0]["n"], million.rows[0]["method"]) != ("1000000", "exact"):
            sys.exit(f"bench-batch: not every row was tested exactly: {million.rows[0]}")
        growth = million.seconds / fifth.seconds
        print(f"| one workbook, 1,000,000 rows | 512 MB | {way} | {million} | | {growth:.1f}× the time of 200,000 rows"
              f" | linear: at most 5× | {'yes' if growth <= 5 else 'no'} |", flush=True)
    print(f"\nWhole processes, with the peak resident memory of the largest. Each is the median of {RUNS} runs. Midrank has"
          f" {os.cpu_count()} cores; the script uses one. Midrank also computes an exact p, an interval and three charts.")


main()
