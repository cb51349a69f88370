-- about: One row for each record that is neither deleted nor an older copy.
SELECT record FROM copy WHERE passed_over IS NULL
