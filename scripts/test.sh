#!/bin/sh
# Installs what the tests need into .venv, and runs them. Arguments go to pytest.
set -eu
cd "$(dirname "$0")/.."
scripts/install.sh dev
PATH=$PWD/.venv/bin:$PATH exec pytest --numprocesses=auto --maxprocesses=4 --dist=loadfile "$@"
