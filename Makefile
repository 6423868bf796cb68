PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint reference benchmark stress

demo: .venv/installed
	rm -rf output/demo
	$(BIN)/codexam init output/demo/course > /dev/null
	$(BIN)/codexam build problems/exams/final.yaml --roster output/demo/course/roster.csv \
		--seed example --out output/demo/exam
	$(BIN)/codexam grade output/demo/exam output/demo/course/answers
	$(BIN)/codexam build problems/exams/scanned.yaml --variants 3 --seed example \
		--out output/demo/paper
	$(BIN)/python -m training.pretend output/demo/paper output/demo/scans.pdf
	$(BIN)/codexam grade output/demo/paper output/demo/scans.pdf

test: .venv/installed-dev
	$(BIN)/python -m pytest -q -n auto

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

reference: .venv/installed
	$(BIN)/python -X utf8 -m codexam.spec.catalogue > docs/reference.md

benchmark: .venv/installed-dev
	$(BIN)/python benchmarks/speed.py $(OPTIONS)
	$(BIN)/python -m benchmarks.hostile_answers
	$(BIN)/python -m benchmarks.carrying
	$(BIN)/python -m benchmarks.load

stress: .venv/installed-dev
	$(BIN)/python -m tests.stress

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@ .venv/installed
