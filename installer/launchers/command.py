"""The frozen `hungarian`."""

import sys

from installer.launchers.start import prepare

if __name__ == "__main__":
    prepare()

    from hungarian_gui.cli import main

    sys.exit(main())
