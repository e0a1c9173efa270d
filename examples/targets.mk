.PHONY: demo report-picture

# Solves a generated five-platform market through a private daemon, and steers four generated campaigns.
demo: export EQUIBID_SERVER :=
demo: build
	@mkdir -p build
	@node dist/examples/market-table.js > build/demo.csv
	@echo "A generated week of auctions on five platforms, with bids a cent apart:"
	node dist/src/cli/main.js solve build/demo.csv --budget 25000 --target-roas 2.5 --report build/demo.html
	@node dist/examples/daily-export.js > build/days.csv
	@printf '\nEight generated weeks of four live campaigns, as a platform exports them by day:\n'
	node dist/src/cli/main.js steer build/days.csv --total-budget 33000 --date 2026-03-18 --report build/steer.html
	@printf '\nThe reports are build/demo.html and build/steer.html.\n'

# Retakes the picture of that report. Needs Chromium, which runs as root only without its sandbox.
report-picture: demo
	chromium --headless --disable-gpu --disable-background-networking --hide-scrollbars --log-level=3 \
	  $(if $(filter 0,$(shell id -u)),--no-sandbox) --user-data-dir=build/chromium \
	  --window-size=1200,2131 --screenshot=docs/images/report.png "file://$(CURDIR)/build/demo.html"
