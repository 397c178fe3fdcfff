"""Settings, URLs, the command line and pages that span apps."""
