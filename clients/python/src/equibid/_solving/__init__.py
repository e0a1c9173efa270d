"""`solve`: the conversation between the daemon and the connectors."""
