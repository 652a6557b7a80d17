"""From a Problem to its best Plan, and the checker that alone may call it best."""
