"""Gives nbval's kernels an empty folder to write to, whatever runs of yours lie in scratch/."""

import os
import tempfile

_SCRATCH = tempfile.TemporaryDirectory(prefix="evocon-nbval-")
os.environ["EVOCON_SCRATCH"] = _SCRATCH.name
