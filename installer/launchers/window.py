"""The frozen `hungarian-gui`. Two options let the smoke test and the benchmark reach inside it."""

import sys

from installer.launchers.start import prepare

if __name__ == "__main__":
    prepare()

    from hungarian_gui.ui.app import main

    match sys.argv[1:]:
        case ["--self-test", file, outcome]:
            from installer.launchers import self_test

            self_test.run(file, outcome)
        case ["--exit-when-drawn"]:
            from installer.launchers.first_paint import exit_when_drawn

            del sys.argv[1:]
            exit_when_drawn()
            main()
        case _:
            sys.exit(main())
