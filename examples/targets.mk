.PHONY: demo report-picture

# Solves a generated five-platform market through a private daemon.
demo: export EQUIBID_SERVER :=
demo: build
	@mkdir -p build
	@node dist/examples/market-table.js > build/demo.csv
	@echo "A generated week of auctions on five platforms, with bids a cent apart:"
	node dist/src/cli/main.js solve build/demo.csv --budget 25000 --target-roas 2.5 --report build/demo.html
	@echo "The report is build/demo.html."

# Retakes the picture of that report. Needs Chromium, which runs as root only without its sandbox.
report-picture: demo
	chromium --headless --disable-gpu --disable-background-networking --hide-scrollbars --log-level=3 \
	  $(if $(filter 0,$(shell id -u)),--no-sandbox) --user-data-dir=build/chromium \
	  --window-size=1200,1775 --screenshot=docs/images/report.png "file://$(CURDIR)/build/demo.html"
