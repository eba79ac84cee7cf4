# What the scripts that build and test wheels share. They read it from the top of the checkout.
python=${PYTHON:-python3}
version=$("$python" -c 'import sys; print("%d.%d" % sys.version_info[:2])')
cache=${XDG_CACHE_HOME:-$HOME/.cache}/deed/python$version
tools=$cache/tools
checkout=$PWD
unset PYTHONPATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# These outlive a build, so that the next one finds its C and its compiled modules up to date.
make_tools() {
    [ ! -x "$tools/bin/uv" ] || return 0
    "$python" -m venv --clear "$tools"
    "$tools/bin/pip" install --quiet "setuptools>=77" "cython>=3.0" build uv \
        "auditwheel; sys_platform == 'linux'" "patchelf; sys_platform == 'linux'" >&2
}

# make_wheel FOLDER
make_wheel() {
    # setuptools would pack files that an earlier build copied and the checkout no longer has.
    find build/lib.* -type f ! -name '*.so' ! -name '*.pyd' -delete 2>/dev/null || true
    "$tools/bin/python" -m build --wheel --no-isolation --outdir "$1" >"$scratch/log" 2>&1 ||
        { cat "$scratch/log" >&2; exit 1; }
}

# make_foreign_python CONDA_PLATFORM FOLDER
make_foreign_python() {
    [ ! -d "$2/conda-meta" ] || return 0
    command -v micromamba >/dev/null || { echo "This needs micromamba, to fetch Python for $1." >&2; exit 2; }
    micromamba create --yes --quiet --prefix "$2" --platform "$1" --channel conda-forge "python=$version" >&2
}

# install_foreign UV_PLATFORM SITE_PACKAGES WHEEL [PACKAGE]...
install_foreign() {
    platform=$1 target=$2
    shift 2
    "$tools/bin/uv" pip install --quiet --python "$tools/bin/python" --python-platform "$platform" \
        --target "$target" --only-binary :all: --compile-bytecode --reinstall-package deed pytest hypothesis "$@"
}

# Tests run in a folder that has no copy of the code, so that they meet the wheel.
leave_checkout() {
    mkdir "$scratch/outside"
    cp -R tests scripts data docs pyproject.toml .pre-commit-hooks.yaml "$scratch/outside"
    cd "$scratch/outside"
}
