# The same tasks as run.py, which does the work. `make bench ONLY='queries report'` runs some benchmarks.
PYTHON ?= python3
VENV ?= .venv

.PHONY: install demo test test-quick lint oldest bench

install demo test test-quick lint oldest bench:
	IDOU_VENV="$(VENV)" $(PYTHON) run.py $@ $(ONLY)
