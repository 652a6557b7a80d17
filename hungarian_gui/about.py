"""The product's name and its one version number."""

NAME = "Assignment Planner"
VERSION = "1.0.0"
