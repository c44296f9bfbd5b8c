PYTHON ?= python3
PORT ?= 8000
JOBS ?= 2

BIN := .venv/bin
INSTALLED := .venv/.installed
SPREAD := --numprocesses $(JOBS) --dist worksteal
BENCH := .venv-bench

.PHONY: demo test test-postgres lint install bench rush

demo: $(INSTALLED)
	@$(BIN)/freebody demo --port $(PORT)

test test-postgres: export OPENBLAS_NUM_THREADS = 1

test: $(INSTALLED)
	$(BIN)/pytest $(SPREAD)

test-postgres: $(INSTALLED)
	$(BIN)/python -m tests.on_postgres $(SPREAD) -m django_db \
		--ignore tests/browser --ignore tests/courses/test_whole_library.py

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python manage.py makemigrations --check --dry-run --settings tests.settings

rush: $(INSTALLED)
	@$(BIN)/python -m benchmarks.rush $(ARGS)

bench: $(BENCH)/.installed
	@$(BENCH)/bin/python -m benchmarks.engine $(ARGS)

$(BENCH)/.installed: benchmarks/engine/peers.txt requirements.txt pyproject.toml
	@echo "Installing Freebody and the other solvers into $(BENCH) ..."
	@$(PYTHON) -m venv $(BENCH)
	@$(BENCH)/bin/python -m pip install --quiet --disable-pip-version-check -c requirements.txt -r $< -e .
	@touch $@

install: $(INSTALLED)

$(INSTALLED): requirements.txt pyproject.toml | $(BIN)/pip
	@echo "Installing Freebody and its libraries into .venv ..."
	@$(BIN)/python -m pip install --quiet --disable-pip-version-check -r requirements.txt -e .
	@touch $@

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || { \
		echo "Freebody needs Python 3.11 or later, and $(PYTHON) is older or missing." >&2; \
		echo "Name another, as in: make $(MAKECMDGOALS) PYTHON=python3.12" >&2; exit 1; }
	$(PYTHON) -m venv .venv
