# make materialize [INPUT=records.mrc] [OUTPUT=graph.ttl] [PROFILE="issn pressoo"]
# What is not given comes from config.ini. The first run sets up .venv.

PYTHON ?= python3
BIN := .venv/bin
RUN := $(BIN)/marc2tab
READY := .venv/ready
READY_TO_TEST := .venv/ready-to-test

# These reach the shell as variables, so that nothing in a file's name is run as a command.
override INPUT := $(value INPUT)
override OUTPUT := $(value OUTPUT)
override PROFILE := $(value PROFILE)
export INPUT OUTPUT PROFILE
# INPUT is one path, which may hold spaces, or else several.
ARGUMENTS := if [ -e "$$INPUT" ]; then set -- "$$INPUT"; else set -- $$INPUT; fi; \
	for name in $$PROFILE; do set -- "$$@" -p "$$name"; done
# $(call setting,output_file) is that path of config.ini.
setting = $$($(BIN)/python -c 'from marc2tab.mistakes import short_path; \
	from marc2tab.project.config import load_config; print(short_path(load_config().$(1)))' 2>/dev/null)

.PHONY: materialize update check diff serve studio test lint docs benchmark

materialize: $(READY)
	@$(ARGUMENTS); $(RUN) materialize "$$@" $${OUTPUT:+-o "$$OUTPUT"}

update: $(READY)
	@$(ARGUMENTS); $(RUN) update "$$@" $${OUTPUT:+-o "$$OUTPUT"} $(FLAGS)

check: $(READY)
	@$(RUN) check

# Differences are what was asked for, so only "could not run" is a failure here.
diff: $(READY)
	@$(ARGUMENTS); $(RUN) diff HEAD "$(call setting,mappings_dir)" "$$@" \
		$${OUTPUT:+-o "$$OUTPUT"} || [ $$? -eq 1 ]

# Serves the graph of the last run, and makes one only if there is none.
serve: $(READY)
	@OUTPUT=$${OUTPUT:-$(call setting,output_file)}; \
	{ [ -e "$$OUTPUT" ] || { $(ARGUMENTS); $(RUN) materialize "$$@" -o "$$OUTPUT"; }; } && \
	$(RUN) serve "$$OUTPUT" $(FLAGS)

studio: $(READY)
	@$(ARGUMENTS); $(RUN) studio "$$@" $(FLAGS)

test: $(READY_TO_TEST)
	$(BIN)/pytest -q -n auto

lint: $(READY_TO_TEST)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: $(READY)
	$(BIN)/python -m tools

benchmark: $(READY)
	$(BIN)/pip install -q -e ".[benchmark]"
	@$(BIN)/python -m benchmarks $${INPUT:+"$$INPUT"} $(FLAGS)

$(READY): pyproject.toml
	@echo "Setting up .venv; this is done once." >&2
	@$(PYTHON) -m venv .venv
	@$(BIN)/pip install -q -e .
	@$(BIN)/python -m compileall -q src
	@touch $@

$(READY_TO_TEST): $(READY)
	$(BIN)/pip install -q -e ".[dev]"
	@touch $@
