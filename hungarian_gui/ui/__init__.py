"""The window. Only this room, and the PDF writer, import Qt."""
