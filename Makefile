PYTHON ?= python3
BIN := .venv/bin
ROWS ?= 35200000
FORMAT ?= parquet
SUPPORTED = $(shell $(PYTHON) -c 'import sys; print("yes" * ((3, 11) <= sys.version_info < (3, 14)))' 2>/dev/null)
BASE ?= HEAD
SELECT ?= fqn:*
export DATA BASE SELECT

.PHONY: install build test test-quick test-sql compare lint bench release requirements

# All that `dbt build` needs. It loads the folders in HOUSING_DATA, else uses what is loaded, else the synthetic demo.
install: .venv/installed

# Loads the folder DATA or the synthetic demo, builds, and publishes.
build: .venv/installed
	@if [ -n "$$DATA" ]; then $(BIN)/housing-warehouse build --data "$$DATA"; else $(BIN)/housing-warehouse build --demo; fi

test: .venv/installed
	$(BIN)/pytest --numprocesses 2 --dist loadgroup

# The tests that need no build by dbt. They run the loader and the models' SQL on many inputs.
test-quick: .venv/installed
	$(BIN)/pytest --numprocesses 2 --dist loadgroup -m 'not runs_dbt'

# dbt's models, unit tests and data tests. After a whole run, SELECT=era_zip_counties+ runs one model and all below it.
test-sql: .venv/installed
	$(BIN)/dbt build --select "$$SELECT"

# What an edit does to the demo's figures.
compare: .venv/installed
	@$(BIN)/housing-warehouse compare -- "$$BASE"

# sqlfluff's dbt templater opens the working database, and loads the input as dbt does.
lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint
	$(BIN)/sqlfluff lint --templater jinja --disregard-sqlfluffignores macros scripts tests/dbt/generic --ignore templating

bench: .venv/installed
	$(BIN)/python -m housing_warehouse.bench --rows $(ROWS) --format $(FORMAT) $(BENCH_FLAGS)

# Records the vars, seeds and SQL as the release, which build_settings compares each build with.
release: .venv/installed
	$(BIN)/python -m housing_warehouse.build.release

# Pins the newest versions that pyproject.toml allows.
requirements:
	$(PYTHON) -m venv --clear .venv
	$(BIN)/pip install --quiet --editable '.[dev]'
	$(BIN)/pip freeze --exclude-editable > requirements.txt

.venv/installed: requirements.txt pyproject.toml
	$(if $(SUPPORTED),,$(error dbt needs Python 3.11 to 3.13, and $(PYTHON) is not one. Try make PYTHON=python3.13))
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --requirement requirements.txt --editable .
	touch $@
