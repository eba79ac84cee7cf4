#!/bin/sh
# Installs a wheel into a new environment outside the checkout, with no compiler within reach, and runs each
# main command from it. Usage: [PYTHON=...] scripts/check_wheel.sh WHEEL
set -eu
wheel=$(cd "$(dirname "$1")" && pwd)/$(basename "$1")
cd "$(dirname "$0")/.."
. scripts/wheel_functions.sh

cd "$scratch"
"$python" -m venv environment
bin=$scratch/environment/bin
PATH=$bin "$bin/pip" install --quiet --no-compile --only-binary=:all: "${wheel}[server]"
PATH=$bin "$bin/python" "$checkout/scripts/check_install.py"
