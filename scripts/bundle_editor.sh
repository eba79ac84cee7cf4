#!/bin/sh
# Rebuilds deed/server/static/vendor/ from the versions in scripts/editor/package-lock.json. Needs Node.js.
set -eu
cd "$(dirname "$0")/editor"
npm ci --ignore-scripts --no-audit --no-fund
node bundle.mjs
