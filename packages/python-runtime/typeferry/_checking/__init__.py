"""Checks values: compiled code passes valid ones, and an interpreter decides the
rest.
"""
