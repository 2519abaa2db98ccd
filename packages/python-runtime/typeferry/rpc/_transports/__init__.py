"""The ways in which a client reaches its peer."""
