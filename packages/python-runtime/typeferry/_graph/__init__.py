"""The type graph: its nodes, and what is worked out from them."""
