"""What `dev.py` does. Standard library only, since it runs before anything is installed."""


class SetupError(Exception):
    """Something could not be installed. The message says what to do about it."""
