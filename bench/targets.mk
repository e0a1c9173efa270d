.PHONY: bench compare

# docs/benchmarks.md explains DATA, DAYS, ONLY and OUT, which make passes on in the environment.
bench: build
	@node dist/bench/main.js
	@$(BIN)/prettier --write --log-level warn "$(or $(OUT),build/bench)/benchmarks.md"

# Whether the solver asks and finds what that of the commit AGAINST does.
compare: build
	@node dist/bench/compare/main.js "$(AGAINST)"
