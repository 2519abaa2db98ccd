"""The I/O of a lasting connection, for clients and servers alike."""
