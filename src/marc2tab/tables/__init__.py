"""Records to tidy tables, as the files in mappings/tables and mappings/codes define them."""
