.PHONY: bench

# docs/benchmarks.md explains DATA, ONLY and OUT, which make passes on in the environment.
bench: build
	@node dist/bench/main.js
	@$(BIN)/prettier --write --log-level warn "$(or $(OUT),build/bench)/benchmarks.md"
