"""Assignment Planner: who should do which job."""
