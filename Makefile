# `make demo` and `make test` need only Node. Each target does its own set-up.
BIN := node_modules/.bin
INSTALLED := node_modules/.package-lock.json

.PHONY: build test test-full lint format proto-typescript clean

build: $(INSTALLED)
	@npm run --silent build

$(INSTALLED): package-lock.json
	npm ci --ignore-scripts --no-audit --no-fund

test: build
	$(BIN)/jest --selectProjects quick

# Also needs ../shared, PostgreSQL, Chromium, Python and Go.
test-full: build
	$(BIN)/jest --selectProjects full

lint: $(INSTALLED)
	$(BIN)/buf lint
	$(BIN)/prettier --check .
	$(BIN)/eslint .

format: $(INSTALLED)
	$(BIN)/prettier --write --log-level warn .

proto-typescript: $(INSTALLED)
	$(BIN)/buf generate
	node clients/optional-fields.js

clean:
	rm -rf dist build

# Each part of the project keeps its own targets.
include $(wildcard */targets.mk)
