"""Writes the purchase pack: everything needed to order and mount one axis."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from pathlib import Path

from linear_cad.axis.sections import Axis
from linear_cad.base.files import PathLike, prepare_folder
from linear_cad.geometry.kernel import require_kernel
from linear_cad.mechanics.verdict.result import Result
from linear_cad.output.pack.contents import Output, Pack, Stage
from linear_cad.output.pack.side_processes import File, SideProcesses
from linear_cad.workflows.check import check

Progress = Callable[[int, int, str], None]  # steps done, steps in all, and what was just done


def build(
    axis: Axis | PathLike, folder: PathLike, progress: Progress | None = None, *, jobs: int = 1
) -> Result:
    """Checks an axis, writes its pack whatever the verdict, and returns the check's result.

    Args:
        axis: An Axis, or the path of an axis file.
        folder: Where the pack goes. An earlier pack there is replaced; other files stay.
        progress: Is called after each file with the number of files made, the number in all,
            and the file's name.
        jobs: With more than one, the build forks on Linux, which a program with threads should
            not ask for.
    """
    from linear_cad.output.pack.folder import replace_files  # no other command waits for it

    pack = Pack(check(axis))
    outputs = pack.outputs()
    prepare_folder(Path(folder))
    files = {}
    with closing(SideProcesses(wanted=jobs > 1)) as side:
        for file in _make_in_stages(pack, outputs, side):
            files[file.name] = file.content
            if progress:
                progress(len(files), len(outputs), file.name)
    replace_files(Path(folder), files)
    return pack.result


def _make_in_stages(pack: Pack, outputs: Sequence[Output], side: SideProcesses) -> Iterator[File]:
    """Starts each stage as soon as all that it needs is at hand, and yields every file."""

    def files_of(stage: Stage) -> Iterator[File]:
        for output in outputs:
            if output.stage is stage:
                yield File(output.name, output.make())

    yield from side.start(files_of(Stage.PAPERS))
    require_kernel()
    yield from side.start(files_of(Stage.DRAWINGS))
    pack.build_solids()
    yield from side.start(files_of(Stage.STEP))
    yield from files_of(Stage.MESHES)
    yield from side.results()
