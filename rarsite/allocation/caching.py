"""Keeps compiled loops on disk. It is only a cache: whatever is wrong with it costs a compile."""

import functools
import hashlib
import logging
import pickle
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numba
from numba.core import caching

_COMPILING = "Compiling the allocation rule, which takes a few seconds."
_NOT_KEPT = (
    "The compiled rule could not be kept, so later runs will compile it again. "
    "To keep it, set NUMBA_CACHE_DIR to a writable folder with free space."
)


@functools.cache
def _say_once(message: str) -> None:
    logging.getLogger("rarsite").info(message)


class _CheckedFiles(caching.IndexDataCacheFile):  # type: ignore[misc]
    """A file for each signature, led by a checksum, since damaged machine code may still run.

    There is no index: Numba writes its own first, so a crash can leave it naming other code.
    """

    def load(self, key: object) -> object:
        try:
            kept = self._path(key).read_bytes()
        except OSError:
            return None
        checksum, code = kept[:32], kept[32:]
        return pickle.loads(code) if checksum == self._checksum(key, code) else None

    def save(self, key: object, data: object) -> None:
        code = self._dump(data)
        with self._open_for_write(self._path(key)) as file:
            file.write(self._checksum(key, code) + code)

    def _path(self, key: object) -> Path:
        digest = hashlib.sha256(repr(key).encode()).hexdigest()
        return Path(self._index_path).with_suffix(f".{digest[:12]}.nbc")

    def _checksum(self, key: object, code: bytes) -> bytes:
        """It also fails for sound code of another loop, signature, source file or Numba."""
        origin = repr((self._index_name, key, self._source_stamp, numba.__version__))
        return hashlib.sha256(origin.encode() + code).digest()


class Cache(caching.NullCache):  # type: ignore[misc]
    """Takes the place of a dispatcher's own, in the folder that Numba would choose."""

    def __init__(self, loop: Callable[..., Any]) -> None:
        try:
            self._disk = caching.FunctionCache(loop)
        except RuntimeError:  # neither the package's folder nor the user's is writable
            self._disk = None
        else:
            name, stamp = self._disk._impl.filename_base, self._disk._cache_file._source_stamp
            self._disk._cache_file = _CheckedFiles(self._disk.cache_path, name, stamp)

    def load_overload(self, signature: object, context: object) -> object:
        found = self._disk.load_overload(signature, context) if self._disk else None
        if found is None:
            _say_once(_COMPILING)
        return found

    def save_overload(self, signature: object, result: object) -> None:
        if not self._disk:
            _say_once(_NOT_KEPT)
            return
        try:
            self._disk.save_overload(signature, result)
        except OSError:
            _say_once(_NOT_KEPT)
