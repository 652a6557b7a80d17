from hungarian_gui.model.watch import Watch
from hungarian_gui.solver.task import Answer, Task

def assign(task: Task, watch: Watch, avx2: bool) -> Answer: ...
