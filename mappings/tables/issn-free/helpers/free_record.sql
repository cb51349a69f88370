-- about: One row for each record in the free graph.
SELECT record FROM free_choice WHERE passed_over IS NULL
