"""Times the real command line on benchmarks/exam.yaml. `--quick` leaves out the class of 3,000."""

import os
import random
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
from codexam.wording.documents import make_documents
from codexam.workers import cores
from codexam_renderer.engines import find_engine
from codexam_solver.stream import Stream
from codexam_solver.variants.dealing import Dealer

SPEC = Path(__file__).with_name("exam.yaml")
SMALL_SPACE = Path(__file__).parents[1] / "problems/exams/final.yaml"
OWN = Path(__file__).with_name("own.yaml")
CLASS = 300
SAMPLE = 30  # students whose files are compiled one by one


def timed(*command, cwd=None):
    """Seconds, and the peak memory in MB of the process and its children together (Linux)."""
    peak, start = 0, time.perf_counter()
    # An installed program has its bytecode, whatever this shell says.
    env = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    process = subprocess.Popen(list(map(str, command)), cwd=cwd, env=env, stdout=subprocess.DEVNULL)
    finished = threading.Event()

    def watch():
        nonlocal peak
        while not finished.wait(0.5):
            peak = max(peak, memory(process.pid))

    threading.Thread(target=watch).start()
    status = process.wait()
    seconds = time.perf_counter() - start
    finished.set()
    if status:
        sys.exit(f"failed: {command}")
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


def tex_alone(folder):
    """One pdflatex run after another over the batched sources, which are made beforehand."""
    exam, engine, seconds = Exam.open(folder), find_engine("pdflatex"), 0
    size = engine.batch_size // 2
    for start in range(0, CLASS, size):
        papers = exam.papers[start : start + size]
        documents = [
            d for p in papers for d in make_documents(exam.spec, p.student, exam.problems(p))
        ]
        source = exam.spec.phrases.typesetter.latex_layout.source(documents)
        began = time.perf_counter()
        assert engine.run(source).error is None
        seconds += time.perf_counter() - began
    return seconds


def drawing(spec):
    exam, start = Exam(Path(), load_spec(spec), "1", "", ()), time.perf_counter()
    draw_papers(exam, numbered(CLASS), cores(), lambda *_: None)
    return (time.perf_counter() - start) / CLASS * 1000


def own_questions():
    """For each, the milliseconds of one core that a student's draw, key and checks take."""
    for plan in load_spec(OWN).plans:
        start, dealer = time.process_time(), Dealer(plan)
        for student in range(CLASS):
            dealer.deal(Stream("benchmark", student))
        yield (time.process_time() - start) / CLASS * 1000


def scripts(folder, target):
    """Every third student has five answers that are their neighbour's."""
    exam, rng = Exam.open(folder), random.Random(1)
    keys = [dict(key_answers(exam.problems(paper))) for paper in exam.papers]
    rows = [["student", *keys[0]]]
    for number, (paper, key) in enumerate(zip(exam.papers, keys, strict=True)):
        slips = {box: keys[number - 1][box] for box in rng.sample([*key], 5 * (number % 3 == 0))}
        rows.append([paper.id, *(key | slips).values()])
    target.write_text(write_csv(rows), "utf-8", newline="")


def main(scratch):
    def say(work, figure):
        print(f"{work:<52}{figure}", flush=True)

    print(f"{cores()} cores of {os.cpu_count()}, Python {sys.version.split()[0]}")
    say("--help, best of 5", f"{min(codexam('--help')[0] for _ in range(5)):.2f} s")
    single = min(build(scratch / f"one{i}", 1, "--no-pdf")[0] for i in range(5))
    say("one paper with --no-pdf, best of 5", f"{single:.2f} s")
    say("drawing, checking and solving", f"{drawing(SPEC):.1f} ms per student")
    say("  the same where final answers run out", f"{drawing(SMALL_SPACE):.1f} ms per student")
    own = ", ".join(f"{each:.1f}" for each in own_questions())
    say("  three own questions, each alone", f"{own} ms per student")

    tex, megabytes = build(scratch / "tex", CLASS, "--engine", "pdflatex")
    say(f"{CLASS} students with pdflatex", f"{tex:.1f} s, {megabytes:.0f} MB")
    naive, alone = one_run_per_file(scratch / "tex"), tex_alone(scratch / "tex")
    say("  one pdflatex run per file", f"{naive:.1f} s, {naive / tex:.1f} times as long")
    say(
        "  TeX alone on the batched source",
        f"{alone:.1f} s; the build takes {tex / alone:.2f} of that",
    )
    typst, megabytes = build(scratch / "typst", CLASS, "--engine", "typst")
    say(
        f"{CLASS} students with Typst",
        f"{typst:.1f} s, {typst / tex:.1f} times TeX, {megabytes:.0f} MB",
    )

    build(scratch / "grade", 1000, "--no-pdf")
    scripts(scratch / "grade", scratch / "answers.csv")
    seconds, _ = codexam("grade", scratch / "grade", scratch / "answers.csv")
    say("grading 1,000 scripts with feedback", f"{seconds:.1f} s")

    if "--quick" not in sys.argv:
        large, megabytes = build(scratch / "large", 10 * CLASS, "--engine", "pdflatex")
        say(
            "3,000 students with pdflatex",
            f"{large:.0f} s, {large / tex:.1f} times 300, {megabytes:.0f} MB",
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
