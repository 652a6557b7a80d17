"""The one switch between the compiled solver and the numpy solver.

Both give the best total. The compiled one is used wherever it was built, unless the environment
variable `HUNGARIAN_KERNEL` is `numpy`.
"""

import os

try:
    from hungarian_gui.solver._rows import instruction_set
except ImportError:
    BUILT = False
else:
    BUILT = True


def is_compiled() -> bool:
    """Whether to use the compiled modules. They are built together or not at all."""
    return BUILT and os.environ.get("HUNGARIAN_KERNEL") != "numpy"


def kernel_name() -> str:
    """As About and `--version` show it."""
    return f"compiled ({instruction_set()})" if is_compiled() else "numpy"
