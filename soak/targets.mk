.PHONY: soak

FAULTS ?= 10000
SEED ?= 1

# Needs PostgreSQL, and Linux's prlimit. docs/stores.md says what it checks.
soak: build
	@node dist/soak/main.js $(FAULTS) $(SEED)
