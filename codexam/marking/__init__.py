"""From stored submissions to marks, feedback and the report; and marking by hand."""
