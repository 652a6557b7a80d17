"""Installing what Linux lacks, with stand-ins for apt-get and sudo on the PATH."""

import os
import sys

import pytest

from development import SetupError, system

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux lacks these parts")


@pytest.fixture
def machine(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(os, "geteuid", lambda: 0)
    return tmp_path


@pytest.fixture
def part(machine):
    return system.Part("libfoo.so.1", (machine / "libfoo1").exists, "libfoo1", "foo-libs", "foo")


def add_program(machine, name, script):
    (machine / name).write_text(f"#!/bin/sh\ncd '{machine}'\n{script}\n")
    (machine / name).chmod(0o755)


WORKING_APT = 'for last; do :; done; : > "$last"'


def test_root_is_told_and_gets_what_is_missing(machine, part, capsys):
    add_program(machine, "apt-get", WORKING_APT)
    system.require([part])
    assert part.is_present()
    assert "This system lacks libfoo.so.1." in capsys.readouterr().out


def test_sudo_is_used_where_it_needs_no_password(machine, part, monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    add_program(machine, "apt-get", WORKING_APT)
    add_program(machine, "sudo", '[ "$1" = -n ] || "$@"')
    system.require([part])
    assert part.is_present()


@pytest.mark.parametrize(
    ("tool", "command"),
    [
        ("apt-get", "sudo apt-get update && sudo apt-get install -y --no-install-recommends libfoo1"),
        ("dnf", "sudo dnf install -y foo-libs"),
        ("pacman", "sudo pacman -S --needed --noconfirm foo"),
    ],
)
def test_without_the_right_the_exact_command_is_given(machine, part, monkeypatch, tool, command):
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    add_program(machine, tool, ": > ran")
    add_program(machine, "sudo", "exit 1")
    with pytest.raises(SetupError, match=command):
        system.require([part])
    assert not (machine / "ran").exists()


def test_an_install_that_did_not_help_is_an_error(machine, part):
    add_program(machine, "apt-get", "exit 100")
    with pytest.raises(SetupError, match="could not be installed"):
        system.require([part])


def test_a_part_that_is_only_wanted_gives_the_command_and_goes_on(machine, part, capsys):
    add_program(machine, "apt-get", "exit 100")
    system.require((), wanted=[part])
    assert "--no-install-recommends libfoo1" in capsys.readouterr().out


def test_a_complete_system_is_left_alone(machine, part, capsys):
    (machine / "libfoo1").touch()
    system.require([part])
    assert capsys.readouterr().out == ""
