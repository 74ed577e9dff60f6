PYTHON ?= python3
BIN := .venv/bin
CADQUERY_BIN := .venv-cadquery/bin

.PHONY: demo test test-in-full freecad lint bench docs lock

demo: .venv/ready
	$(BIN)/linear-cad select examples/router-table.toml
	$(BIN)/linear-cad build examples/router-table.toml -o out/router-table

test: lint .venv-cadquery/ready freecad
	$(BIN)/python -m compileall -q linear_cad
	$(CADQUERY_BIN)/pytest -q -m cadquery tests/geometry tests/docs
	$(BIN)/pytest -q -n auto --dist loadgroup -m "not cadquery"

test-in-full:
	LINEAR_CAD_TEST_IN_FULL=1 $(MAKE) test

freecad:
	tests/freecad/install.sh

lint: .venv/ready
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	PYTHONPATH=freecad_workbench $(BIN)/lint-imports --no-logo

bench: .venv/ready
	$(BIN)/python -m benchmarks

docs: .venv/ready
	$(BIN)/python -m doctools

# Needs uv.
LOCK := uv pip compile -q --universal --python-version 3.11 --no-header --no-annotate pyproject.toml
lock:
	$(LOCK) --group test --group lint -o requirements/dev.txt
	$(LOCK) --group test --extra cadquery -o requirements/cadquery.txt

# CadQuery and the newest build123d need different OCP packages, hence two environments.
.venv/ready: requirements/dev.txt
.venv-cadquery/ready: requirements/cadquery.txt
.venv/ready .venv-cadquery/ready:
	$(PYTHON) -m venv --clear $(@D)
	$(@D)/bin/pip install -qq --no-deps -r $^
	$(@D)/bin/pip install -q --no-deps --no-build-isolation -e .
	touch $@
