"""Times the real command line on benchmarks/exam.yaml. `--quick` leaves out the class of 3,000."""

import os
import random
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

from codexam.files.tables import write_csv
from codexam.folder.answer_sheet import key_answers
from codexam.folder.exam import Exam
from codexam.issuing.drawing import draw_papers
from codexam.roster import numbered
from codexam.spec import load_spec
from codexam.workers import cores
from codexam_solver.stream import Stream
from codexam_solver.variants.dealing import Dealer

SPEC = Path(__file__).with_name("exam.yaml")
SMALL_SPACE = Path(__file__).parents[1] / "problems/exams/final.yaml"
OWN = Path(__file__).with_name("own.yaml")
CLASS = 100
DRAWN = 300  # students, which is enough for some final answers to run out
SCRIPTS = 1000
LARGE = 3000
SAMPLE = 30  # students whose files are compiled one by one
TURNS = 3  # for the figures that take some seconds; the best counts


def timed(*command, cwd=None):
    """Seconds, and the peak memory in MB of the process and its children together (Linux)."""
    peak, start = 0, time.perf_counter()
    # An installed program has its bytecode, whatever this shell says.
    env = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    process = subprocess.Popen(
        list(map(str, command)), cwd=cwd, env=env, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
    )
    finished = threading.Event()

    def watch():
        nonlocal peak
        while not finished.wait(0.5):
            peak = max(peak, memory(process.pid))

    threading.Thread(target=watch).start()
    _, said = process.communicate()
    seconds = time.perf_counter() - start
    finished.set()
    if process.returncode:
        sys.exit(f"failed: {command}\n{said.decode()}")
    return seconds, peak / 1024


def memory(pid):
    """In kB; a page that processes share counts once."""
    try:
        lines = Path(f"/proc/{pid}/smaps_rollup").read_text().splitlines()
        children = [
            c for f in Path(f"/proc/{pid}/task").glob("*/children") for c in f.read_text().split()
        ]
    except OSError:
        return 0
    own = sum(int(line.split()[1]) for line in lines if line.startswith("Pss:"))
    return own + sum(map(memory, children))


def codexam(*arguments):
    return timed(sys.executable, "-m", "codexam", *arguments)


def build(folder, students, *options):
    return codexam("build", SPEC, "--variants", students, "--seed", "1", "--out", folder, *options)


def one_run_per_file(folder):
    """For the whole class, from a sample of it."""
    files = [
        f for kind in ("papers", "solutions") for f in sorted(folder.glob(f"{kind}/*.tex"))[:SAMPLE]
    ]
    with tempfile.TemporaryDirectory() as scratch:
        seconds = sum(timed("pdflatex", "-interaction=batchmode", f, cwd=scratch)[0] for f in files)
    return seconds * CLASS / SAMPLE


def drawing(spec):
    exam, start = Exam(Path(), load_spec(spec), "1", "", ()), time.perf_counter()
    draw_papers(exam, numbered(DRAWN), cores(), lambda *_: None)
    return (time.perf_counter() - start) / DRAWN * 1000


def own_questions():
    """For each, the milliseconds of one core that a student's draw, key and checks take."""
    for plan in load_spec(OWN).plans:
        start, dealer = time.process_time(), Dealer(plan)
        for student in range(DRAWN):
            dealer.deal(Stream("benchmark", student))
        yield (time.process_time() - start) / DRAWN * 1000


def scripts(folder, target):
    """Every third student has five answers that are their neighbour's."""
    exam, rng = Exam.open(folder), random.Random(1)
    keys = [dict(key_answers(exam.problems(paper))) for paper in exam.papers]
    rows = [["student", *keys[0]]]
    for number, (paper, key) in enumerate(zip(exam.papers, keys, strict=True)):
        slips = {box: keys[number - 1][box] for box in rng.sample([*key], 5 * (number % 3 == 0))}
        rows.append([paper.id, *(key | slips).values()])
    target.write_text(write_csv(rows), "utf-8", newline="")


def say(work, figure):
    print(f"{work:<44}{figure}", flush=True)


def best_of(turns, turn):
    """Each of its figures at its least, so that a slow moment of the machine spoils none."""
    return map(min, zip(*(turn() for _ in range(turns)), strict=True))


def start_up(scratch):
    def turn():
        with tempfile.TemporaryDirectory(dir=scratch) as place:
            folder = Path(place, "exam")
            return (
                timed(sys.executable, "-c", "import numpy")[0],
                codexam("--help")[0],
                build(folder, 1, "--no-pdf")[0],
                codexam("key", folder, "001")[0],
            )

    numpy, *times = best_of(10, turn)
    for work, seconds in zip(("--help", "one paper with --no-pdf", "key"), times, strict=True):
        say(work, f"{seconds:.2f} s, {seconds / numpy:.1f} times an import of numpy")


def draws():
    usual, small = best_of(TURNS, lambda: (drawing(SPEC), drawing(SMALL_SPACE)))
    say("drawing, checking and solving", f"{usual:.1f} ms a student")
    say("  where final answers run out", f"{small:.1f} ms a student")
    own = ", ".join(f"{each:.1f}" for each in own_questions())
    say("  three own questions, each alone", f"{own} ms a student")


def classes(scratch):
    def turn():
        with tempfile.TemporaryDirectory(dir=scratch) as place:
            return (
                *build(Path(place, "tex"), CLASS, "--engine", "pdflatex"),
                one_run_per_file(Path(place, "tex")),
                *build(Path(place, "typst"), CLASS, "--engine", "typst"),
            )

    tex, tex_memory, naive, typst, typst_memory = best_of(TURNS, turn)
    say(f"{CLASS} students with pdflatex", f"{tex:.1f} s, {tex_memory:.0f} MB")
    say("  one pdflatex run per file", f"{naive:.1f} s, {naive / tex:.1f} times as long")
    say("  with Typst", f"{typst:.1f} s, {typst / tex:.1f} times as long, {typst_memory:.0f} MB")


def marking(scratch):
    folder, answers, spec = scratch / "grade", scratch / "answers.csv", scratch / "points.yaml"
    build(folder, SCRIPTS, "--no-pdf")
    scripts(folder, answers)
    spec.write_text(SPEC.read_text("utf-8").replace("method: euclid", "method: euclid, points: 9"))

    def turn():
        with tempfile.TemporaryDirectory(dir=scratch) as place:
            fresh = shutil.copytree(folder, Path(place, "exam"))
            return codexam("grade", fresh, answers)[0], codexam("regrade", fresh, spec)[0]

    first, again = best_of(TURNS, turn)
    say(f"marking {SCRIPTS:,} scripts with feedback", f"{first:.1f} s")
    say("  a regrade of points", f"{again:.1f} s, {again / first:.2f} times as long")


def main(scratch):
    print(f"{cores()} cores of {os.cpu_count()}, Python {sys.version.split()[0]}")
    start_up(scratch)
    draws()
    classes(scratch)
    marking(scratch)
    if "--quick" not in sys.argv:
        seconds, megabytes = build(scratch / "large", LARGE, "--engine", "pdflatex")
        say(f"{LARGE:,} students with pdflatex", f"{seconds:.0f} s, {megabytes:.0f} MB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
