"""The tutorial prints what it shows, the listed errors are real, and links lead somewhere."""

import re
import shlex
import sys
from pathlib import Path

import pytest

import codexam
from codexam.cli import main

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
FENCED = re.compile(r"^```(\w*)\n(.*?)^```", re.DOTALL | re.MULTILINE)


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Runs a line of the manual in a scratch folder, and gives all that it prints."""
    monkeypatch.chdir(tmp_path)

    def run(line):
        monkeypatch.setattr(sys, "argv", shlex.split(line))
        with pytest.raises(SystemExit):
            main()
        return "".join(capsys.readouterr())

    return run


def follow_the_tutorial(run):
    """Saves its files and runs its commands. Yields what it shows beside what really comes."""
    tutorial = page("tutorial.md")
    for block in FENCED.finditer(tutorial):
        language, text = block.groups()
        if language == "console":
            for command, shown in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", text, re.MULTILINE):
                yield shown, re.sub(r"with (\w+tex|typst)\.", "with pdflatex.", run(command))
            continue
        lead = tutorial[: block.start()]
        verb, name = re.search(r"(Save this as|This is) `(\S+)`:\n\n\Z", lead).groups()
        if verb == "This is":
            yield text, Path(name).read_text("utf-8-sig")
        else:
            Path(name).parent.mkdir(exist_ok=True)
            Path(name).write_text(text, "utf-8")


def test_the_tutorial_prints_what_it_shows(run):
    pairs = list(follow_the_tutorial(run))
    assert len(pairs) == 8
    for shown, printed in pairs:
        assert printed == shown
    for name in re.findall(r"`(output/\S+)`", page("tutorial.md")):
        assert Path(name).exists()


# Each is an edit of the tutorial's spec.
FAULTY_SPECS = [
    ("text: |", "text: Note: "),
    ("errors: 1", "mistakes: 1"),
    ("1 + n", "1 + m"),
    ("[3, 4]", "6"),
    ("errors: 1", "errors: 2"),
    ("points: 2", "points: 3"),
]
FAULTY_FILES = {
    "headless.csv": "Nr,Who\n1,A\n",
    "damaged.csv": "id,name\n2.02601E+11,Student\n",
    "stranger.txt": "student: 9\n1a: 1\n",
    "foreign.txt": "student: 003\nexam: 1234abcd-aaaaaa\n1a: 1\n",
    "again.csv": "student,Question one,1a\n001,1,0\n",
}


def test_each_common_error_can_be_met_in_those_words(run):
    printed = [printed for _, printed in follow_the_tutorial(run)]
    for old, new in FAULTY_SPECS:
        Path("edited.yaml").write_text(Path("quiz.yaml").read_text().replace(old, new))
        printed.append(run("codexam check edited.yaml --draws 20 --workers 1"))
        printed.append(run("codexam regrade output/quiz edited.yaml --dry-run"))
    for name, text in FAULTY_FILES.items():
        Path(name).write_text(text)
    for line in [
        "build edited.yaml --roster class.csv --out output/quiz",
        "build quiz.yaml --roster class.csv --seed other",
        "build quiz.yaml --roster headless.csv --out other",
        "build quiz.yaml --roster damaged.csv",
        "grade answers output/quiz",
        "grade output/quiz stranger.txt foreign.txt again.csv",
    ]:
        printed.append(run(f"codexam {line}"))
    listed = re.findall(r"^\| `(.+?)` \|", page("errors.md"), re.MULTILINE)
    assert listed
    assert [words for words in listed if words not in "".join(printed)] == []


@pytest.mark.parametrize("name", ["specs.md", "results.md"])
def test_the_whole_spec_in_a_guide_builds(name, tmp_path):
    (spec,) = [text for _, text in FENCED.findall(page(name)) if "problems:" in text]
    (tmp_path / "exam.yaml").write_text(spec, "utf-8")
    built = codexam.build(tmp_path / "exam.yaml", tmp_path / "exam", seed="1", pdf=False)
    assert built.warnings == ()


def prose(path):
    return FENCED.sub("", path.read_text("utf-8"))


def anchors(path):
    headings = re.findall(r"^#+ (.*)", prose(path), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(path):
    for target in re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`[^`\n]*`", "", prose(path))):
        name, _, anchor = target.partition("#")
        yield (path.parent / name).resolve() if name else path, anchor


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(path):
    for target, anchor in links(path):
        assert target.exists()
        assert not anchor or anchor in anchors(target), target


def test_the_readme_leads_to_every_page():
    assert set(PAGES[1:]) <= {target for target, _ in links(PAGES[0])}
