"""Messages and stubs generated from equibid/v1/solver.proto by `make proto`."""
