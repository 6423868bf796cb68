"""The values of a spec's keys, as they reach the mathematics."""
