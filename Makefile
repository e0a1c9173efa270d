# `make demo` and `make test` need only Node. Each target does its own set-up.
BIN := node_modules/.bin
INSTALLED := node_modules/.package-lock.json

.PHONY: build test test-full lint format proto-typescript clean

# The compiler leaves the output of a source that is gone, where it could hide a folder of its name.
build: $(INSTALLED)
	@mkdir -p dist && find dist -name '*.js' | while read -r file; do \
	  stem=$${file%.js}; [ -e "$${stem#dist/}.ts" ] || rm -f "$$file" "$$stem.d.ts"; done
	@npm run --silent build

$(INSTALLED): package-lock.json
	npm ci --ignore-scripts --no-audit --no-fund

test: build
	$(BIN)/jest --selectProjects quick

# Also needs ../shared, PostgreSQL, PgBouncer, Chromium, Python, Go and the repository's history.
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
