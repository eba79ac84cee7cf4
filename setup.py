"""Compiles each ext/FOLDER/NAME.pyx into the module that FOLDER/NAME.pyi describes, and installs data/."""

import os
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, find_packages, setup
from setuptools.command.build_ext import build_ext

MICROSOFT_FLAGS = ["/std:c11"]
# ARM would otherwise fuse multiplications with additions and have unsigned bytes, and so get other results.
FLAGS = ["-O3", "-g0", "-fwrapv", "-ffp-contract=off", "-fsigned-char"]
# Python's headers tell 64-bit Windows only by Microsoft's macros, and GCC cannot align AVX spills there.
MINGW_FLAGS = ["-DMS_WIN64", "-Wa,-muse-unaligned-vector-move"]


class BuildWithFlags(build_ext):
    def build_extension(self, module: Extension) -> None:
        if self.compiler.compiler_type == "msvc":
            module.extra_compile_args = MICROSOFT_FLAGS
        elif self.plat_name.startswith("win"):
            module.extra_compile_args, module.extra_link_args = FLAGS + MINGW_FLAGS, ["-static-libgcc"]
        else:
            module.extra_compile_args = FLAGS
        super().build_extension(module)


def extension(stub: Path) -> Extension:
    source = Path("ext", *stub.parts[1:]).with_suffix(".pyx")
    return Extension(
        ".".join(stub.with_suffix("").parts),
        [source.as_posix()],
        include_dirs=["ext", source.parent.as_posix()],
        depends=[
            "ext/compiler.h",
            *(header.as_posix() for header in source.parent.glob(f"{source.stem}*.h")),
        ],
    )


extensions = [
    extension(stub) for package in ("deed", "build_tables") for stub in sorted(Path(package).rglob("*.pyi"))
]

setup(
    packages=[*find_packages(include=["deed", "deed.*", "build_tables", "build_tables.*"]), "deed.data"],
    package_dir={"deed.data": "data"},
    package_data={"": ["**/*"]},
    exclude_package_data={"": ["*.so", "*.pyd", "*.pyc"]},
    include_package_data=False,
    ext_modules=cythonize(extensions, build_dir="build", compiler_directives={"language_level": 3}),
    cmdclass={"build_ext": BuildWithFlags},
    options={"build_ext": {"parallel": os.cpu_count(), "compiler": os.environ.get("DEED_WINDOWS_COMPILER")}},
)
