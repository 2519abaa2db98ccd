"""Messages and methods, with no I/O, shared by the sync and async code."""
