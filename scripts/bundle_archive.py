"""Build hook: put the compiled archive and its grammar in the wheel."""

import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BundleArchive(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = tempfile.TemporaryDirectory()
        if version == "editable":
            return  # a checkout compiles on first use, and again after each edit
        archive = Path(self._scratch.name, "arabic.far")
        subprocess.run(
            [sys.executable, "-m", "fst_morph", "compile", "grammars", "-o", archive], cwd=self.root, check=True
        )
        build_data["force_include"][str(archive)] = "fst_morph/bundled/arabic.far"
        build_data["force_include"][str(Path(self.root, "grammars"))] = "fst_morph/bundled/grammars"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()
