#!/bin/bash
# Builds the wheel for 64-bit ARM Linux, and runs the sentence tables and the tests of the kernels on it under
# qemu-user. It needs Debian or Ubuntu, and micromamba. Usage: scripts/test_arm.sh [PYTEST ARGUMENTS]
set -euo pipefail
cd "$(dirname "$0")/.."
. scripts/wheel_functions.sh

scripts/apt-install.sh qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross
arm=$cache/arm compiler=aarch64-linux-gnu-gcc
make_tools
make_foreign_python linux-aarch64 "$arm"

_PYTHON_HOST_PLATFORM=linux-aarch64 SETUPTOOLS_EXT_SUFFIX=.cpython-${version/./}-aarch64-linux-gnu.so \
    CC=$compiler CFLAGS="-DNDEBUG -I$arm/include/python$version" LDSHARED="$compiler -shared" \
    make_wheel "$scratch/built"
install_foreign aarch64-manylinux_2_28 "$arm/lib/python$version/site-packages" "$scratch"/built/*.whl

# qemu looks for a file under this root first. onnxruntime crashes if it reads of an x86 processor.
root=$scratch/root
mkdir -p "$root/proc"
ln -s /usr/aarch64-linux-gnu/lib "$root/lib"
for ((core = 0; core < $(nproc --all); core++)); do
    printf 'processor\t: %d\nFeatures\t: fp asimd fphp asimdhp asimddp\nCPU implementer\t: 0x41\n' $core
    printf 'CPU architecture: 8\nCPU variant\t: 0x4\nCPU part\t: 0xd0c\nCPU revision\t: 1\n\n'
done >"$root/proc/cpuinfo"
# Python takes this for its own path, so the commands that it starts are emulated too.
emulated=$arm/bin/emulated-python
cat >"$emulated" <<SCRIPT
#!/bin/sh
exec qemu-aarch64 -cpu neoverse-n1 -L "$root" -0 "$emulated" "$arm/bin/python$version" "\$@"
SCRIPT
chmod +x "$emulated"

leave_checkout
[ $# -gt 0 ] || set -- tests/sentences tests/model/test_{language_model,slot_network,tables}.py
"$emulated" -m deed info | sed -n '1,/^Libraries/p'
"$emulated" -m pytest -q "$@"
