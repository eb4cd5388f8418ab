"""Running the pipeline: its settings, its check, its notebooks and their datasets."""
