"""The frozen app, for every platform: two programs in one folder, sharing one set of libraries."""

import os
import sys
from pathlib import Path

from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.building.osx import BUNDLE

from installer import contents, icons, licences, macos, windows
from installer.product import CHECKOUT, COMMAND_PROGRAM, SLUG, WINDOW_PROGRAM, WORK

LAUNCHERS = {WINDOW_PROGRAM: "window", COMMAND_PROGRAM: "command"}

analysis = Analysis(
    [str(CHECKOUT / "installer" / "launchers" / f"{name}.py") for name in LAUNCHERS.values()],
    pathex=[str(CHECKOUT)],
    hiddenimports=contents.own_modules(),
    datas=contents.own_files(),
    excludes=contents.UNUSED_MODULES,
)
binaries = [entry for entry in analysis.binaries if contents.is_wanted(*entry)]
files = [entry for entry in analysis.datas if contents.is_wanted(*entry)]
sources = [Path(source) for _, source, kind in analysis.pure + binaries if source and kind != "SYMLINK"]
for notice in licences.write(sources, WORK / "licences"):
    files.append((f"hungarian_gui/resources/licences/{notice.name}", str(notice), "DATA"))

if sys.platform == "win32":
    native = {"icon": str(icons.write(windows.ICON)), "version": windows.version_resource()}
elif sys.platform == "darwin":
    native = {"codesign_identity": os.environ.get(macos.IDENTITY_VARIABLE) or None}
else:
    native = {}

modules = PYZ(analysis.pure)


def program(name):
    others = set(LAUNCHERS.values()) - {LAUNCHERS[name]}
    scripts = [script for script in analysis.scripts if script[0] not in others]
    return EXE(modules, scripts, name=name, exclude_binaries=True, console=name == COMMAND_PROGRAM, **native)


folder = COLLECT(program(WINDOW_PROGRAM), program(COMMAND_PROGRAM), binaries, files, name=SLUG)

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name=macos.APP.name,
        icon=str(icons.write(WORK / "app.icns")),
        bundle_identifier=macos.BUNDLE_ID,
        info_plist=macos.INFO,
    )
