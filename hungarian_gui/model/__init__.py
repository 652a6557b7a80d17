"""Problem and Plan: frozen values over numpy arrays, valid from the moment they exist."""
