"""Rosters in the window: rules as sentences, days, hours and tags, and the view of workers by days."""
