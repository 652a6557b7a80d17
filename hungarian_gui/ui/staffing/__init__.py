"""Real staffing in the window: pins, absences, head counts, fairness and re-planning."""
