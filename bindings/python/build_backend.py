# SPDX-License-Identifier: MIT
"""A PEP 517 backend: compiles the C library with $CC, and packs it with the Python sources."""

import base64
import hashlib
import io
import os
import re
import shlex
import subprocess
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path
from typing import Optional

HERE = Path(__file__).resolve().parent
# An sdist has the C sources beside this file.
ROOT = HERE if (HERE / "PKG-INFO").exists() else HERE.parents[1]


def _version() -> str:
    header = (ROOT / "include/panelspec/version.h").read_text(encoding="utf-8")
    return ".".join(re.findall(r"#define PANELSPEC_VERSION_(?:MAJOR|MINOR|PATCH) (\d+)", header))


def _metadata() -> bytes:
    return (f"Metadata-Version: 2.1\nName: panelspec\nVersion: {_version()}\n"
            "Summary: Obey an LCD panel's datasheet\nLicense: MIT\nRequires-Python: >=3.9\n"
            "Classifier: Typing :: Typed\n").encode()


def _read(base: Path, *patterns: str) -> dict[str, bytes]:
    return {path.relative_to(base).as_posix(): path.read_bytes()
            for pattern in patterns for path in sorted(base.glob(pattern))}


def _package() -> dict[str, bytes]:
    return _read(HERE, "panelspec/**/*.py", "panelspec/py.typed")


def _library() -> bytes:
    def setting(name: str, default: str = "") -> list[str]:
        return shlex.split(os.environ.get(name) or default)

    with tempfile.TemporaryDirectory() as scratch:
        output = Path(scratch, "libpanelspec.so")
        command = [*setting("CC", "cc"), "-std=c99", "-O2", *setting("CFLAGS"), "-shared", "-fPIC",
                   "-fvisibility=hidden", "-DPANELSPEC_BUILDING_SHARED", "-Iinclude",
                   *_read(ROOT, "src/*.c", "src/generated/*.c"), *setting("LDFLAGS"),
                   "-o", str(output)]
        try:
            subprocess.run(command, cwd=ROOT, check=True)
        except FileNotFoundError:
            raise SystemExit(f"panelspec needs a C compiler, and there is no {command[0]}: "
                             "install one, or name it in CC") from None
        return output.read_bytes()


def _record_line(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}\n"


def build_wheel(wheel_directory: str, config_settings: Optional[object] = None,
                metadata_directory: Optional[str] = None) -> str:
    # The library does not use Python's C API, so one wheel serves every Python 3.
    tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    info = f"panelspec-{_version()}.dist-info"
    files = _package()
    files["panelspec/libpanelspec.so"] = _library()
    files[f"{info}/LICENSE"] = (ROOT / "LICENSE").read_bytes()
    files[f"{info}/METADATA"] = _metadata()
    files[f"{info}/WHEEL"] = ("Wheel-Version: 1.0\nGenerator: panelspec\n"
                              f"Root-Is-Purelib: false\nTag: {tag}\n").encode()
    record = "".join(_record_line(name, data) for name, data in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()

    wheel_name = f"panelspec-{_version()}-{tag}.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel_name), "w") as wheel:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)  # with no date, so that builds are reproducible
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return wheel_name


def build_sdist(sdist_directory: str, config_settings: Optional[object] = None) -> str:
    stem = f"panelspec-{_version()}"
    files = {**_package(), **_read(HERE, "pyproject.toml", "build_backend.py"),
             **_read(ROOT, "LICENSE", "include/**/*.h", "src/**/*.[ch]"), "PKG-INFO": _metadata()}
    with tarfile.open(Path(sdist_directory, f"{stem}.tar.gz"), "w:gz") as sdist:
        for name, data in files.items():
            entry = tarfile.TarInfo(f"{stem}/{name}")
            entry.size = len(data)
            sdist.addfile(entry, io.BytesIO(data))
    return f"{stem}.tar.gz"
