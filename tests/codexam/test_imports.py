import subprocess
import sys


def test_a_lecturers_own_modules_are_not_mistaken_for_ours(spec):
    for name in ("solver", "grader", "renderer"):
        spec.with_name(f"{name}.py").write_text("raise SystemExit(9)")
    script = spec.with_name("script.py")
    script.write_text("import codexam; codexam.grade(codexam.build('exam.yaml', pdf=False).folder)")
    assert subprocess.run([sys.executable, script]).returncode == 0
