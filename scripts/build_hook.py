"""Hatchling's build hook: add the kernel and the compiled archive to what is being built."""

import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from scripts import build_kernel, bundle_archive
from scripts.build_kernel import KERNEL, ROOT
from scripts.bundle_archive import ARCHIVE, STAMP


class BuildHook(BuildHookInterface):  # type: ignore[type-arg]
    def dependencies(self) -> list[str]:
        return [] if build_kernel.system_compiler() else [build_kernel.ZIG_REQUIREMENT]

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = tempfile.TemporaryDirectory()
        scratch = Path(self._scratch.name)
        try:
            if self.target_name == "sdist":
                self._fill_sdist(scratch, build_data)
            elif version != "editable":
                self._fill_wheel(scratch, build_data)
            elif not build_kernel.is_built_in_place():
                build_kernel.build_in_place()  # a checkout compiles its archive on first use
        except build_kernel.BuildError as error:
            self._scratch.cleanup()
            sys.exit(f"fst-morph: {error}")

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()

    def _fill_sdist(self, scratch: Path, build_data: dict[str, Any]) -> None:
        archive, stamp = _archive(scratch), scratch / STAMP.name
        stamp.write_text(bundle_archive.digest(archive), "ascii")
        build_data["force_include"] |= {str(archive): ARCHIVE.as_posix(), str(stamp): STAMP.as_posix()}

    def _fill_wheel(self, scratch: Path, build_data: dict[str, Any]) -> None:
        build_data["force_include"] |= {
            str(_archive(scratch)): f"fst_morph/bundled/{ARCHIVE.name}",
            str(_kernel(scratch)): KERNEL.as_posix(),
            str(ROOT / "grammars"): "fst_morph/bundled/grammars",
        }
        platform = self.build_config.builder.get_best_matching_tag().rpartition("-")[2]
        build_data |= {"tag": f"{build_kernel.ABI_TAG}-{platform}", "pure_python": False}


def _kernel(scratch: Path) -> Path:
    if not (kernel := scratch / KERNEL.name).exists():
        build_kernel.build_kernel(kernel)
    return kernel


def _archive(scratch: Path) -> Path:
    if bundle_archive.is_precompiled():
        return ROOT / ARCHIVE
    bundle_archive.check_can_compile()
    return bundle_archive.compile_archive(_kernel(scratch), scratch)
