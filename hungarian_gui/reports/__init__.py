"""A plan becomes one `Report`, which holds the content once; each format only lays it out."""
