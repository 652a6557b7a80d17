"""Head counts, loads and every aim but rules: the Hungarian method widened to a minimum-cost flow."""
