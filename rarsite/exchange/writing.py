"""Files that appear whole or not at all."""

import errno
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from rarsite.errors import InputError
from rarsite.exchange.protected import require_replaceable


def require_suffix(path: Path, *suffixes: str) -> str:
    """The file's ending. Insisting on it keeps a slip from overwriting a database or a design."""
    if path.suffix.lower() not in suffixes:
        raise InputError(f"Cannot write {path}: give a name that ends in {' or '.join(suffixes)}.")
    return path.suffix.lower()


@contextmanager
def new_file(path: Path, *, overwrite: bool = True) -> Iterator[Path]:
    """A draft that becomes `path` if the block succeeds.

    Enter it before the act whose result it will hold, so that a bad path stops the act. Even with
    `overwrite`, it replaces no packing list, database or backup.
    """
    exists = InputError(f"{path} already exists, and is not overwritten. Choose another name.")
    draft = None
    try:
        if path.is_dir() or (not overwrite and os.path.lexists(path)):
            raise exists
        require_replaceable(path)
        handle, name = tempfile.mkstemp(prefix=".rarsite-", suffix=path.suffix, dir=path.parent)
        os.close(handle)
        draft = Path(name)
        yield draft
        require_replaceable(path)  # one may have arrived during a long computation
        put_in_place(draft, path, overwrite=overwrite)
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


def put_in_place(draft: Path, path: Path, *, overwrite: bool) -> None:
    """Rename `draft`, so that neither its content nor its new name is lost in a power cut."""
    with draft.open("rb+") as file:
        os.fsync(file.fileno())
    if not overwrite:
        path.touch(0o600, exist_ok=False)  # claims the name, even against a rival
    draft.replace(path)
    _flush_folder(path.parent)


def _flush_folder(folder: Path) -> None:
    try:
        handle = os.open(folder, os.O_RDONLY)
    except PermissionError:  # any folder on Windows, and elsewhere one that may not be listed
        return
    try:
        os.fsync(handle)
    except OSError as error:
        if error.errno not in (errno.EINVAL, errno.ENOTSUP, errno.EBADF):  # not all systems can
            raise
    finally:
        os.close(handle)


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
