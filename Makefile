PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
INSTALL = $(BIN)/python -m pip install --quiet --disable-pip-version-check

.PHONY: install demo test test-quick lint bench

install: $(VENV)/installed

demo: install
	$(BIN)/idou demo

test: $(VENV)/installed-dev
	$(BIN)/python -m pytest --numprocesses 2 --dist loadfile

test-quick: $(VENV)/installed-dev
	$(BIN)/python -m pytest --numprocesses 2 --dist loadfile -m "not slow"

lint: $(VENV)/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	$(BIN)/sqlfluff lint --processes 2 analyses idou/report/queries models tests

# `make bench ONLY='queries report'` runs some of them.
bench: $(VENV)/installed-bench
	$(BIN)/python -m benchmarks $(ONLY)

$(VENV)/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv $(VENV)
	$(INSTALL) --constraint constraints.txt --editable .
	touch $@

# The tests open the published file in the oldest DuckDB that it promises to suit.
$(VENV)/installed-dev: $(VENV)/installed
	$(INSTALL) --constraint constraints.txt --editable '.[dev]'
	$(INSTALL) --upgrade --no-warn-conflicts --target $(VENV)/duckdb-1.1 duckdb==1.1.3
	touch $@

$(VENV)/installed-bench: $(VENV)/installed-dev
	$(INSTALL) --constraint constraints.txt --editable '.[bench]'
	touch $@
