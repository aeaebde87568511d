"""Builds the engine with the launcher of the clone, and packs its jars, settings and plugins."""

import subprocess
import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

ENGINE = "faircap/_engine"


class EngineHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            sys.exit("faircap cannot be installed in editable mode, since its jars are packed at build time.")
        if (Path(self.root) / ENGINE).is_dir():
            return  # A source archive has the engine already.
        clone = Path(self.root).resolve().parents[2]
        if subprocess.run(["sh", str(clone / "faircap"), "--version"], stdin=subprocess.DEVNULL).returncode != 0:
            sys.exit("faircap's engine could not be built. That takes a JDK (17 or later) and Maven.")
        for folder in (clone / "target/launcher/lib", clone / "config", clone / "plugins"):
            build_data["force_include"][str(folder)] = f"{ENGINE}/{folder.name}"
