"""The site that `serve` publishes: pages, search, SPARQL and dumps."""
