"""Windows: a per-user NSIS installer, signed where WINDOWS_CERTIFICATE names a .pfx file."""

import os
import shutil
import subprocess
from pathlib import Path

from hungarian_gui.about import NAME, VERSION
from installer import BuildError
from installer.product import CHECKOUT, FACTS, PROGRAMS, PUBLISHER, WORK, release_file

ICON = WORK / "app.ico"
_TIMESTAMP_SERVER = "http://timestamp.digicert.com"


def wrap() -> list[Path]:
    target = release_file("windows", "-setup.exe")
    _sign(*PROGRAMS.glob("*.exe"))
    write_installer(PROGRAMS, ICON, target)
    _sign(target)
    return [target]


def write_installer(programs: Path, icon: Path, target: Path, *options: str) -> None:
    facts = {**FACTS, "PAYLOAD": programs, "ICON": icon, "LICENCE": CHECKOUT / "LICENSE", "TARGET": target}
    definitions = [f"-D{name}={value}" for name, value in facts.items()]
    makensis = _find("makensis", "NSIS/makensis.exe", "Install NSIS: winget install NSIS.NSIS")
    script = Path(__file__).with_name("setup.nsi")
    subprocess.run([makensis, "-V2", "-WX", *options, *definitions, script], check=True)


def version_resource() -> object:
    """What Explorer and Task Manager call the programs."""
    # This module loads on Windows only.
    from PyInstaller.utils.win32 import versioninfo

    numbers = (*map(int, VERSION.split(".")), 0)
    texts = {
        "CompanyName": PUBLISHER,
        "FileDescription": NAME,
        "ProductName": NAME,
        "ProductVersion": VERSION,
    }
    english = versioninfo.StringTable("040904B0", [versioninfo.StringStruct(*text) for text in texts.items()])
    return versioninfo.VSVersionInfo(
        ffi=versioninfo.FixedFileInfo(filevers=numbers, prodvers=numbers),
        kids=[
            versioninfo.StringFileInfo([english]),
            versioninfo.VarFileInfo([versioninfo.VarStruct("Translation", [0x0409, 0x04B0])]),
        ],
    )


def _sign(*files: Path) -> None:
    if not (certificate := os.environ.get("WINDOWS_CERTIFICATE")):
        return
    signtool = _find("signtool", "Windows Kits/10/bin/*/x64/signtool.exe", "Install the Windows SDK.")
    key = ["/f", certificate, "/p", os.environ.get("WINDOWS_CERTIFICATE_PASSWORD", "")]
    method = ["/fd", "SHA256", "/td", "SHA256", "/tr", _TIMESTAMP_SERVER]
    # Not `check=True`, whose error would print the password.
    if subprocess.call([signtool, "sign", *key, *method, *files]):
        raise BuildError("signtool could not sign the programs.")


def _find(program: str, usual_place: str, advice: str) -> str:
    """Neither tool puts itself on the PATH."""
    if found := shutil.which(program):
        return found
    if installed := sorted(Path(os.environ.get("PROGRAMFILES(X86)", "")).glob(usual_place)):
        return str(installed[-1])
    raise BuildError(f"{program} was not found. {advice}")
