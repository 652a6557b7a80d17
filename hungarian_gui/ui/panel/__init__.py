"""The side panel: the answer first, then the list."""
