"""Speed and memory beside the peers, in one run. `python dev.py bench [NAME…]` prints the tables."""
