"""Problem + Plan -> why, ranges, other plans, stand-ins, steps and the proof, each with its sentences."""
