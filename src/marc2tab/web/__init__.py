"""Web applications: the published graph and the studio."""
