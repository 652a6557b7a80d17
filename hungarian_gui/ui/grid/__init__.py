"""The table of costs, which behaves as Excel's does."""
