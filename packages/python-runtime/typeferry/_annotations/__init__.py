"""Reads Python annotations into the type graph."""
