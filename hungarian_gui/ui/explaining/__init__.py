"""The plan explained in the window. Only what is in sight is worked out, and always in the background."""
