"""The two Linux packages, around a stand-in for the frozen app."""

import configparser
import os
import shutil
import subprocess
import tarfile

import pytest

from hungarian_gui.about import VERSION
from installer import linux

pytestmark = pytest.mark.skipif(not shutil.which("dpkg-deb"), reason="needs Debian's tools")


@pytest.fixture
def programs(tmp_path):
    folder = tmp_path / "frozen"
    folder.mkdir(mode=0o700)
    for name in ("hungarian", "hungarian-gui"):
        (folder / name).write_text(f"#!/bin/sh\necho {name}\n")
        (folder / name).chmod(0o700)
    return folder


def menu_entry(share):
    entry = configparser.ConfigParser(interpolation=None)
    entry.read(share / "applications/hungarian-gui.desktop")
    return entry["Desktop Entry"]


def test_the_deb_has_both_programs_a_menu_entry_an_icon_and_the_file_type(programs, tmp_path):
    deb = linux.write_deb(programs, tmp_path, tmp_path)
    root = tmp_path / "unpacked"
    subprocess.run(["dpkg-deb", "--extract", deb, root], check=True)

    assert subprocess.check_output(["dpkg-deb", "--field", deb, "Version"], text=True).strip() == VERSION
    entry = menu_entry(root / "usr/share")
    for program in ("hungarian", entry["Exec"].split()[0]):
        target = root / (root / "usr/bin" / program).readlink().relative_to("/")
        assert target.stat().st_mode & 0o777 == 0o755
    assert (root / f"usr/share/icons/hicolor/scalable/apps/{entry['Icon']}.svg").is_file()
    file_type = (root / "usr/share/mime/packages/assignment-planner.xml").read_text()
    assert entry["MimeType"].rstrip(";") in file_type
    assert "*.assign" in file_type


def test_the_portable_copy_adds_itself_to_one_users_menu_and_takes_itself_out(programs, tmp_path):
    archive = linux.write_archive(programs, tmp_path, tmp_path / "portable.tar.xz")
    with tarfile.open(archive) as files:
        files.extractall(tmp_path / "My äpps 100%", filter="data")
    script = tmp_path / "My äpps 100%/assignment-planner/add-to-menu"
    home = tmp_path / "home"
    user = {"HOME": str(home), "PATH": os.environ["PATH"]}

    subprocess.run([script], env=user, check=True)
    expected = f'"{tmp_path}/My äpps 100%%/assignment-planner/hungarian-gui" %f'
    assert menu_entry(home / ".local/share")["Exec"] == expected
    assert subprocess.check_output([home / ".local/bin/hungarian"], text=True) == "hungarian\n"

    subprocess.run([script, "--remove"], env=user, check=True)
    assert not [*home.rglob("*assignment-planner*"), *home.rglob("hungarian*")]
