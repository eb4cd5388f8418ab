"""Each study's own code. A paper has at least three files.

`plans` builds its experiments from their settings. `samples` turns their datasets into named
samples, and says which stands against which printed number. `claims` has a check for each claim.
"""
