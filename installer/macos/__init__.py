"""macOS: an .app in a .dmg. MACOS_SIGNING_IDENTITY has it signed, and APPLE_ID notarised too."""

import os
import subprocess
from pathlib import Path

from hungarian_gui.about import NAME, VERSION
from installer import BuildError
from installer.product import (
    FROZEN,
    PLAN_EXTENSION,
    PLAN_KIND,
    PLAN_MIME_TYPE,
    PUBLISHER,
    SLUG,
    WINDOW_PROGRAM,
    WORK,
    release_file,
)

APP = FROZEN / f"{NAME}.app"
BUNDLE_ID = f"app.{SLUG}"
IDENTITY_VARIABLE = "MACOS_SIGNING_IDENTITY"
_PLAN_TYPE = f"{BUNDLE_ID}.plan"

INFO = {
    "CFBundleShortVersionString": VERSION,
    "CFBundleVersion": VERSION,
    "NSHumanReadableCopyright": PUBLISHER,
    "LSApplicationCategoryType": "public.app-category.business",
    # PyInstaller would take these from whichever program it met first or last, and one is a command.
    "CFBundleExecutable": WINDOW_PROGRAM,
    "LSBackgroundOnly": False,
    "NSHighResolutionCapable": True,
    "UTExportedTypeDeclarations": [
        {
            "UTTypeIdentifier": _PLAN_TYPE,
            "UTTypeDescription": PLAN_KIND,
            "UTTypeConformsTo": ["public.json"],
            "UTTypeTagSpecification": {
                "public.filename-extension": [PLAN_EXTENSION],
                "public.mime-type": [PLAN_MIME_TYPE],
            },
        }
    ],
    "CFBundleDocumentTypes": [
        {
            "CFBundleTypeName": PLAN_KIND,
            "CFBundleTypeRole": "Editor",
            "LSHandlerRank": "Owner",
            "LSItemContentTypes": [_PLAN_TYPE],
        },
        {
            "CFBundleTypeName": "Spreadsheet",
            "CFBundleTypeRole": "Viewer",
            "LSHandlerRank": "Alternate",
            "LSItemContentTypes": ["public.spreadsheet", "public.delimited-values-text"],
        },
    ],
}


def wrap() -> list[Path]:
    target = release_file("macos", ".dmg")
    volume = WORK / "volume"
    volume.mkdir()
    # Unlike a plain copy, ditto keeps all that the signature covers.
    _run("ditto", APP, volume / APP.name)
    (volume / "Applications").symlink_to("/Applications")
    _run("hdiutil", "create", "-ov", "-format", "ULFO", "-volname", NAME, "-srcfolder", volume, target)
    if identity := os.environ.get(IDENTITY_VARIABLE):
        _run("codesign", "--timestamp", "--sign", identity, target)
        _notarise(target)
    return [target]


def _notarise(image: Path) -> None:
    if not (apple_id := os.environ.get("APPLE_ID")):
        return
    account = ["--apple-id", apple_id, "--team-id", os.environ["APPLE_TEAM_ID"]]
    _run(
        "xcrun", "notarytool", "submit", image, "--wait", *account, "--password", os.environ["APPLE_PASSWORD"]
    )
    _run("xcrun", "stapler", "staple", image)


def _run(*command: str | Path) -> None:
    # Not `check=True`, whose error would print the password.
    if subprocess.call(command):
        raise BuildError(f"`{command[0]} {command[1]}` failed.")
