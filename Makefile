ifeq ($(OS),Windows_NT)
PYTHON ?= py
BIN := .venv/Scripts
else
PYTHON ?= python3
BIN := .venv/bin
endif
# install.py returns at once when .venv is sound and up to date.
READY := setup

.PHONY: report setup lab test test-live test-installed test-platforms test-pythons test-lowest test-conda mutate lint bench docs lessons

report: $(READY)
	$(BIN)/pavebook report reports/cases/slab.yaml -o reports/out/slab.pdf --explain

setup:
	@$(PYTHON) install.py $(SETUP)

lab: $(READY)
	$(BIN)/pavebook lab

test: $(READY)
	$(BIN)/python -m pytest -n auto --maxprocesses 4 --dist worksteal -m "not live"

test-live: $(READY)
	$(BIN)/python -m pytest -m live

test-installed: $(READY)
	$(BIN)/python tests/installed.py

test-platforms: $(READY)
	$(BIN)/python tests/machines.py platforms

test-pythons: $(READY)
	$(BIN)/python tests/machines.py pythons $(PYTHONS)

test-lowest: $(READY)
	$(BIN)/python tests/machines.py lowest $(TESTS)

test-conda: $(READY)
	$(BIN)/python tests/machines.py conda

mutate: $(READY)
	PYTHONPATH=tests $(BIN)/python -m mutate

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(READY)
	$(BIN)/python -m bench

docs: $(READY)
	$(BIN)/python docs/kinds.py

lessons: $(READY)
	$(BIN)/python docs/lessons.py
