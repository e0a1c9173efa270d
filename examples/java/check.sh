#!/usr/bin/env bash
# Runs the example against a daemon of its own, and fails unless it prints the optimum.
set -euo pipefail
cd "$(dirname "$0")"

coproc DAEMON { exec node ../../dist/src/cli/main.js serve --listen 127.0.0.1:0 --store memory; }
trap "kill $DAEMON_PID" EXIT
read -r listening <&"${DAEMON[0]}"
address=$(node -p 'JSON.parse(process.argv[1]).address' "$listening")

mvn --batch-mode --quiet compile
EQUIBID_SERVER=$address mvn --batch-mode --quiet exec:exec -Dexec.outputFile=build/output.txt ||
  { cat build/output.txt; exit 1; }
diff - build/output.txt <<END
STATUS_OPTIMAL: value 2134.48
search: level 70, cost 700
social: level 40, cost 400
video: level 10, cost 100
END
echo 'The Java example found the optimum.'
