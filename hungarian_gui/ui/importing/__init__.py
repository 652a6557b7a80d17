"""Bringing a spreadsheet in: the preview, and reading it again later."""
