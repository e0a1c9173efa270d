#!/bin/sh
# Fails if the .proto would break a client built from main, or from the commit given as $1.
set -eu

commit() { git rev-parse --verify --quiet "$1^{commit}"; }

if [ $# -gt 0 ]; then
  base=$(commit "$1") || { echo "$1 is not a commit" >&2; exit 1; }
else
  base=$(commit main || commit origin/main || commit HEAD)
  # A .proto cannot break itself. On main, judge its latest change instead.
  if [ "$base" = "$(commit HEAD)" ] && git diff --quiet HEAD -- proto/equibid; then
    base=$(commit "$(git log -1 --format=%H -- proto/equibid)^") || base=
  fi
fi

if [ -z "$base" ] || [ -z "$(git ls-tree "$base" proto/equibid)" ]; then
  echo "buf breaking: there is no earlier .proto to compare with"
  exit 0
fi

echo "buf breaking: against $(git log -1 --format='%h %s' "$base")"
git archive "$base" buf.yaml proto | "${BUF:-buf}" breaking --against '-#format=tar'
