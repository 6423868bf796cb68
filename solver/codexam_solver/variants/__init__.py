"""From a problem's plan to each student's own problem: drawn, fair and certified."""
