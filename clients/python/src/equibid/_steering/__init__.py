"""`steer`: one day's settings from the outcomes of the days before."""
