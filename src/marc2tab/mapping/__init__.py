"""Tables to triples: YARRRML is read into rules, which morph-kgc executes."""
