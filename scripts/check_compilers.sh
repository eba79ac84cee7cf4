#!/bin/sh
# Checks that Clang accepts every module for Linux and macOS, on x86-64 and ARM, and that the plain kernels are
# standard C. It needs Debian or Ubuntu, and micromamba. Usage: scripts/check_compilers.sh
set -eu
cd "$(dirname "$0")/.."
. scripts/wheel_functions.sh

scripts/apt-install.sh clang libc6-dev-arm64-cross
make_tools
"$tools/bin/pip" install --quiet ziglang >&2 # It has a recent Clang, and the C headers of macOS.
make_foreign_python osx-arm64 "$cache/macos"
"$tools/bin/python" setup.py --version >/dev/null # This generates the C.
headers=$("$python" -c 'import sysconfig; print(sysconfig.get_path("include"))')
# Apple's Clang makes errors of these warnings.
strict="-Werror=implicit-function-declaration -Werror=int-conversion -Werror=incompatible-function-pointer-types"

for source in ext/*/*.pyx; do
    # The kernels are compiled as for a wheel, since faults in their assembly show only then.
    case $source in *operators* | *slot_network*) level=-O3 ;; *) level=-O0 ;; esac
    set -- $level $strict -g0 -I ext -I "$(dirname "$source")" -c -o "$scratch/object.o" "build/${source%.pyx}.c"
    for processor in x86_64 aarch64; do
        clang --target=$processor-linux-gnu -isystem /usr/$processor-linux-gnu/include -I "$headers" "$@"
        "$tools/bin/python" -m ziglang cc -target $processor-macos.13.0 -fno-sanitize=undefined \
            -I "$cache/macos/include/python$version" "$@"
    done
done
for header in operators.h slot_network_kernels.h; do
    clang -std=c11 -pedantic-errors -Werror=vla -DDEED_STANDARD_C -fsyntax-only -I ext -x c "ext/model/$header"
done
echo "Clang accepts every module."
