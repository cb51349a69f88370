"""What differs between two graphs, each given as a file or as a version of the mappings."""
