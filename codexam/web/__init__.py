"""The web server: practice, hand-in and marking, on the same solver, grader and templates."""
