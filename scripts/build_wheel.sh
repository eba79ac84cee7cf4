#!/bin/sh
# Writes a wheel for this machine and this Python into dist/, with the model inside, and prints its path.
# On Linux it is a manylinux wheel. Usage: [PYTHON=...] scripts/build_wheel.sh
set -eu
cd "$(dirname "$0")/.."
. scripts/wheel_functions.sh

make_tools
if [ "$(uname)" = Linux ]; then
    # Python's own link command may point the modules at its folder on this machine.
    LDSHARED="${CC:-cc} -shared" make_wheel "$scratch/built"
    PATH=$tools/bin:$PATH auditwheel repair --wheel-dir "$scratch/ready" "$scratch"/built/*.whl >&2
else
    make_wheel "$scratch/ready"
fi
mkdir -p dist
wheel=$(basename "$scratch"/ready/*.whl)
mv "$scratch/ready/$wheel" dist/
echo "dist/$wheel"
