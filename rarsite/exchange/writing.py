"""Files that appear whole or not at all."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from rarsite.errors import InputError


def require_suffix(path: Path, *suffixes: str) -> str:
    """The file's ending. Insisting on it keeps a slip from overwriting a database or a design."""
    if path.suffix.lower() not in suffixes:
        raise InputError(f"Cannot write {path}: give a name that ends in {' or '.join(suffixes)}.")
    return path.suffix.lower()


@contextmanager
def new_file(path: Path, *, overwrite: bool = True) -> Iterator[Path]:
    """A private draft that becomes `path` if the block succeeds.

    Enter it before the act whose result it will hold, so that a bad path stops the act.
    """
    exists = InputError(f"{path} already exists, and is not overwritten. Choose another name.")
    draft = None
    try:
        if path.is_dir() or (not overwrite and os.path.lexists(path)):
            raise exists
        handle, name = tempfile.mkstemp(prefix=".rarsite-", suffix=path.suffix, dir=path.parent)
        os.close(handle)
        draft = Path(name)
        yield draft
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        if not overwrite:
            path.touch(0o600, exist_ok=False)  # claims the name, even against a rival
        draft.replace(path)
    except FileExistsError:
        raise exists from None
    except OSError as error:
        raise InputError(
            f"Cannot write {path}: {error.strerror}. Check that the folder exists, is writable "
            "and has room, and that the file is not open in another program."
        ) from None
    finally:
        if draft:
            draft.unlink(missing_ok=True)


@contextmanager
def optional_file(
    path: Path | None, *suffixes: str, overwrite: bool = True
) -> Iterator[Path | None]:
    """`new_file`, if a path was given."""
    if path is None:
        yield None
        return
    require_suffix(path, *suffixes)
    with new_file(path, overwrite=overwrite) as draft:
        yield draft
