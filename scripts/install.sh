#!/bin/sh
# Installs this checkout into .venv. It first checks for all that this needs, and says how to get what is missing.
# Usage: [PYTHON=...] scripts/install.sh [EXTRA,...]    (such as score,train)
set -eu
cd "$(dirname "$0")/.."
python=${PYTHON:-python3}
extras=${1:-}

has() { command -v "$1" >/dev/null 2>&1; }

# The one command that installs a C compiler, and Python with its headers and its venv module.
remedy() {
    [ "$(id -u)" -eq 0 ] && sudo= || sudo="sudo "
    if [ "$(uname)" = Darwin ]; then echo "xcode-select --install"
    elif has apt-get; then echo "${sudo}apt-get install gcc libc6-dev python3-dev python3-venv"
    elif has dnf; then echo "${sudo}dnf install gcc python3-devel"
    elif has zypper; then echo "${sudo}zypper install gcc python3-devel"
    elif has pacman; then echo "${sudo}pacman -S gcc python"
    else echo "your system's installer, for a C compiler and Python's headers"
    fi
}

refuse() {
    printf '%s\n' "$@" >&2
    exit 2
}

lacking() {
    refuse "deed cannot be built here, because $1. To mend that, run:" "" "    $(remedy)" "" \
        "A wheel needs no compiler: see docs/install.md."
}

case $(uname) in MINGW* | MSYS* | CYGWIN*) refuse "On Windows, install a wheel: see docs/install.md." ;; esac
"$python" -c 'import sys; sys.exit(not (3, 10) <= sys.version_info < (3, 15))' 2>/dev/null ||
    refuse "deed needs Python 3.10 to 3.14, and '$python' is not that. Install one from python.org or your" \
        "system's packages, and name it: PYTHON=python3.13 scripts/install.sh"
"$python" -c 'import ensurepip' 2>/dev/null || lacking "Python has no venv module"
compiler=${CC:-$("$python" -c 'import sysconfig; print(sysconfig.get_config_var("CC"))')}
headers=$("$python" -c 'import sysconfig; print(sysconfig.get_path("include"))')
# On a Mac, the compiler's name exists even when the compiler does not.
echo '#include <stdio.h>' | $compiler -fsyntax-only -x c - 2>/dev/null || lacking "there is no C compiler"
[ -e "$headers/Python.h" ] || lacking "Python's headers are missing"

[ -x .venv/bin/pip ] || "$python" -m venv .venv
# Compiling takes a minute or two, so skip it when nothing that it depends on has changed.
stamp=.venv/installed-$extras
if [ ! -e "$stamp" ] || [ ! -x .venv/bin/deed ] || ! ls deed/text/*.so >/dev/null 2>&1 ||
    [ -n "$(find ext setup.py pyproject.toml $(find deed -name "*.pxd") -newer "$stamp")" ]; then
    echo "Installing deed into .venv; this takes a few minutes." >&2
    .venv/bin/pip install --quiet --editable ".${extras:+[$extras]}" >&2
    # An editable install is not byte-compiled, and where Python may not cache that, each start pays for it.
    .venv/bin/python -m compileall -q deed build_tables
    touch "$stamp"
    for extra in $(echo "$extras" | tr , " "); do touch ".venv/installed-$extra"; done
fi
