#!/bin/sh
# Installs the last commit in every way that the manual names, each in a clean environment outside the
# checkout, and runs the main commands from each. Usage: [PYTHON=...] scripts/check_installs.sh
set -eu
cd "$(dirname "$0")/.."
. scripts/wheel_functions.sh

make_tools
"$tools/bin/pip" install --quiet pipx
cd "$scratch"
git clone --quiet "$checkout" source
wheel=$scratch/source/$(source/scripts/build_wheel.sh)
"$tools/bin/python" -m build --sdist --no-isolation --outdir . source >log 2>&1 || { cat log; exit 1; }

echo "== pip, from the wheel"
source/scripts/check_wheel.sh "$wheel"
echo "== pipx"
PIPX_HOME=$scratch/pipx PIPX_BIN_DIR=$scratch/pipx/bin "$tools/bin/pipx" install --quiet "$wheel"
pipx/bin/deed decode "I have difficulty to understand English." | grep understanding
echo "== uv tool"
UV_TOOL_DIR=$scratch/uv UV_TOOL_BIN_DIR=$scratch/uv-bin \
    "$tools/bin/uv" tool install --quiet --python "$python" "$wheel"
uv-bin/deed decode "I have difficulty to understand English." | grep understanding
for package in deed-*.tar.gz "git+file://$checkout"; do
    echo "== pip, from $package"
    "$python" -m venv --clear environment
    environment/bin/pip install --quiet --no-compile "$package"
    environment/bin/python "$checkout/scripts/check_install.py"
done
echo "All five installs work."
