"""The page on which a cataloguer edits the mappings and watches the graph change."""
