"""What the reports share: tables, colours, and the drawings that serve several papers."""
