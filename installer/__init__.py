"""Builds the installer for the system that it runs on: `python dev.py package`."""


class BuildError(Exception):
    """The build must not be released. The message says why."""
