"""Compiles each ext/NAME.pyx into the module that deed/**/NAME.pyi describes, and installs data/."""

import os
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, find_packages, setup

MODULES = {stub.stem: ".".join(stub.with_suffix("").parts) for stub in Path("deed").rglob("*.pyi")}

extensions = [
    Extension(
        MODULES[source.stem],
        [source.as_posix()],
        include_dirs=["ext"],
        depends=[header.as_posix() for header in Path("ext").glob(f"{source.stem}*.h")],
        extra_compile_args=["-O3", "-g0"],
    )
    for source in sorted(Path("ext").glob("*.pyx"))
]

setup(
    packages=[*find_packages(include=["deed", "deed.*", "build_tables", "build_tables.*"]), "deed.data"],
    package_dir={"deed.data": "data"},
    package_data={"": ["**/*"]},
    exclude_package_data={"": ["*.so", "*.pyc"]},
    include_package_data=False,
    ext_modules=cythonize(extensions, build_dir="build", compiler_directives={"language_level": 3}),
    options={"build_ext": {"parallel": os.cpu_count()}},
)
