"""The licence notices of all that a build bundles, found from the bundled files themselves.

They join the standing notices in resources/licences, which the About box shows.
"""

import json
import re
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path

from hungarian_gui.about import NAME
from installer import BuildError
from installer.contents import is_linux_library
from installer.product import CHECKOUT

_LICENCE_FILE = re.compile(r"\.dist-info/(licenses/|LICEN[CS]E|COPYING|NOTICE)")
# Qt's wheels hold no licence text: theirs is among the standing notices.
_QT_PACKAGES = ("pyside6", "shiboken6")


def write(bundled: Iterable[Path], folder: Path) -> list[Path]:
    """Write one text file for each component that the bundled files come from."""
    folder.mkdir(exist_ok=True)
    for component, text in _notices(set(bundled)):
        (folder / f"{component}.txt").write_text(text, encoding="utf-8")
    return sorted(folder.iterdir())


def _notices(bundled: set[Path]) -> Iterator[tuple[str, str]]:
    yield NAME, _read(CHECKOUT / "LICENSE")
    yield f"Python {sys.version.split()[0]}", _python_licence()
    for package in metadata.distributions():
        files = {Path(str(file.locate())) for file in package.files or ()}
        # PyInstaller's loader is inside each program rather than beside it.
        is_bundled = files & bundled or package.name.lower() == "pyinstaller"
        if is_bundled and not package.name.lower().startswith((*_QT_PACKAGES, "hungarian")):
            yield f"{package.name} {package.version}", _package_licence(package.name, files)
    for file in bundled:
        if is_linux_library(file):
            yield file.name.partition(".so")[0], _library_licence(file)
        elif file.name.startswith("libicuuc"):
            yield "ICU", _read(CHECKOUT / "installer" / "linux" / "icu-licence.txt")


def _python_licence() -> str:
    for folder in (sysconfig.get_path("stdlib"), sys.base_prefix):
        if (file := Path(folder, "LICENSE.txt")).is_file():
            return _read(file)
    raise BuildError("This Python has no LICENSE.txt to bundle. Build with one from python.org.")


def _package_licence(name: str, files: set[Path]) -> str:
    texts = [_read(file) for file in sorted(files) if _LICENCE_FILE.search(file.as_posix())]
    if not texts:
        raise BuildError(f"{name} would be bundled, but holds no licence text.")
    texts += [_compiled_in(file) for file in files if file.name.endswith(".cyclonedx.json")]
    return f"\n\n{'-' * 72}\n\n".join(texts)


def _compiled_in(bill_of_materials: Path) -> str:
    lines = ["It is built from these components, each under the licence named:", ""]
    for part in json.loads(_read(bill_of_materials))["components"]:
        licences = ", ".join(licence.get("expression", "") for licence in part.get("licenses", ()))
        lines.append(f"{part['name']} {part['version']}: {licences}. {part.get('author', '')}".rstrip())
    return "\n".join(lines)


def _library_licence(library: Path) -> str:
    try:
        owner = subprocess.check_output(["dpkg", "--search", f"*/{library.resolve().name}"], text=True)
    except (OSError, subprocess.CalledProcessError) as error:
        raise BuildError(f"No licence was found for {library}. Build on Debian or Ubuntu.") from error
    return _read(Path("/usr/share/doc", owner.partition(":")[0], "copyright"))


def _read(file: Path) -> str:
    return file.read_text(encoding="utf-8", errors="replace")
