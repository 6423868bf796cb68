import subprocess
import sys

import codexam


def test_a_lecturers_own_modules_are_not_mistaken_for_ours(spec):
    for name in ("solver", "grader", "renderer"):
        spec.with_name(f"{name}.py").write_text("raise SystemExit(9)")
    script = spec.with_name("script.py")
    script.write_text("import codexam; codexam.grade(codexam.build('exam.yaml', pdf=False).folder)")
    assert subprocess.run([sys.executable, script]).returncode == 0


def test_a_key_loads_nothing_that_prints_or_serves(spec):
    folder = codexam.build(spec, pdf=False).folder
    heavy = {"jinja2", "markdown_it", "pylatex", "pypdfium2", "starlette", "PIL", "xlsxwriter"}
    code = (
        "import sys, atexit, codexam.cli;"
        f"atexit.register(lambda: print({heavy} & set(sys.modules))); codexam.cli.main()"
    )
    done = subprocess.run([sys.executable, "-c", code, "key", folder, "001"], capture_output=True)
    assert (done.returncode, done.stdout.split()[-1]) == (0, b"set()")
