"""The frozen `hungarian-gui`."""

import sys

from installer.launchers.start import prepare

if __name__ == "__main__":
    prepare()

    if sys.argv[1:2] == ["--self-test"]:
        from installer.launchers import self_test

        self_test.run(*sys.argv[2:])
    else:
        from hungarian_gui.ui.app import main

        sys.exit(main())
