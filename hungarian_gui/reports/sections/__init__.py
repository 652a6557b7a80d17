"""What each part of a report says. A part is a function that yields its blocks from one `Subject`."""
