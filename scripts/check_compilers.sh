#!/bin/sh
# Checks that Clang accepts every module for x86-64 and for ARM, and that the plain kernels are standard C.
# It needs Debian or Ubuntu. Usage: scripts/check_compilers.sh
set -eu
cd "$(dirname "$0")/.."
. scripts/wheel_functions.sh

scripts/apt-install.sh clang libc6-dev-arm64-cross
make_tools
"$tools/bin/python" setup.py --version >/dev/null # This generates the C.
headers=$("$python" -c 'import sysconfig; print(sysconfig.get_path("include"))')
# Apple's Clang makes errors of these warnings.
strict="-Werror=implicit-function-declaration -Werror=int-conversion -Werror=incompatible-function-pointer-types"

for source in ext/*/*.pyx; do
    for target in x86_64-linux-gnu aarch64-linux-gnu; do
        # The kernels are compiled in full, since faults in their assembly show only then.
        case $source in *operators* | *slot_network*) depth="-O3 -c" ;; *) depth=-fsyntax-only ;; esac
        clang --target=$target $depth $strict -isystem "/usr/$target/include" -I ext -I "$headers" \
            -o "$scratch/object" "build/${source%.pyx}.c"
    done
done
for header in operators.h slot_network_kernels.h; do
    clang -std=c11 -pedantic-errors -Werror=vla -DDEED_STANDARD_C -fsyntax-only -I ext -x c "ext/model/$header"
done
echo "Clang accepts every module."
