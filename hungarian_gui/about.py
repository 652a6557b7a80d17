"""The product's name, its one version number, and the ending of its files."""

NAME = "Assignment Planner"
VERSION = "1.0.0"
PLAN_SUFFIX = ".assign"
