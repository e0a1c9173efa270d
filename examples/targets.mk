.PHONY: demo

# Solves a generated five-platform market through a private daemon.
demo: export EQUIBID_SERVER :=
demo: build
	@mkdir -p build
	@node dist/examples/market-table.js > build/demo.csv
	@echo "A generated week of auctions on five platforms, with bids a cent apart:"
	node dist/src/cli/main.js solve build/demo.csv --budget 25000 --target-roas 2.5 --report build/demo.html
	@echo "The report is build/demo.html."
