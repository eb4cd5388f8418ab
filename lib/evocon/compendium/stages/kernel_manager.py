"""How a stage starts its kernel."""

import os

from jupyter_client import AsyncKernelManager

from evocon.compendium.stages.preloaded import ADDRESS, COMMAND


class Kernels(AsyncKernelManager):
    """As Jupyter does; or as a fork, where `evocon reproduce` has preloaded the packages."""

    def format_kernel_cmd(self, extra_arguments: list[str] | None = None) -> list[str]:
        command = super().format_kernel_cmd(extra_arguments)
        if ADDRESS in os.environ:
            return [*COMMAND, *command[command.index("-m") + 1 :]]
        return command
