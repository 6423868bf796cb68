"""Files for other systems: question banks and gradebooks."""
