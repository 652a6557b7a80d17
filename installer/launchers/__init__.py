"""Where the frozen programs start."""
