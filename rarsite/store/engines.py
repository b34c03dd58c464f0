"""How each kind of database is connected to, so that no commit can be lost."""

import sqlite3
import time
from functools import partial
from pathlib import Path
from typing import Any

from sqlalchemy import (
    URL,
    Engine,
    QueuePool,
    create_engine,
    event,
)
from sqlalchemy.exc import ArgumentError, InvalidatePoolError

from rarsite.errors import InputError, UnavailableError

WAIT_SECONDS = 60


def sqlite_engine(path: Path) -> Engine:
    def connect() -> sqlite3.Connection:
        # mode=rw never creates a file. isolation_level=None leaves BEGIN to `transaction`: the
        # driver's own begins too late to stop two writers from reading the same counts.
        connection = sqlite3.connect(
            f"{path.as_uri()}?mode=rw",
            uri=True,
            timeout=WAIT_SECONDS,
            isolation_level=None,
            check_same_thread=False,
        )
        # Bytes that are not UTF-8 are for verification to report; the driver would quote the row.
        connection.text_factory = partial(str, encoding="utf-8", errors="replace")
        for setting in ("foreign_keys = ON", "synchronous = EXTRA", "fullfsync = ON"):
            connection.execute(f"PRAGMA {setting}")
        return connection

    return create_engine(
        "sqlite://", creator=connect, poolclass=QueuePool, max_overflow=-1, hide_parameters=True
    )


def postgresql_engine(url: URL) -> Engine:
    try:
        engine = create_engine(
            url.update_query_dict({"connect_timeout": url.query.get("connect_timeout", "10")}),
            isolation_level="READ COMMITTED",
            client_encoding="utf8",
            pool_size=20,
            pool_use_lifo=True,
            pool_timeout=WAIT_SECONDS,
            hide_parameters=True,
        )
    except ImportError:
        raise UnavailableError(
            "PostgreSQL needs the 'postgres' extra. In the checkout, run: "
            'pip install ".[postgres]"'
        ) from None
    except (ArgumentError, TypeError, ValueError):
        raise InputError("The database URL's settings are malformed. Correct them.") from None

    @event.listens_for(engine, "connect")
    def configure(connection: Any, _: object) -> None:
        # A server tuned for speed must not acknowledge an allocation that it could still lose.
        connection.execute(
            "SELECT set_config('synchronous_commit', 'on', false) "
            "WHERE current_setting('synchronous_commit') = 'off'"
        )
        # With fewer digits, a stored probability would not read back as itself.
        connection.execute("SET extra_float_digits = 3")
        connection.execute(f"SET lock_timeout = '{WAIT_SECONDS}s'")
        connection.commit()

    @event.listens_for(engine, "checkin")
    def note_time(_: object, record: Any) -> None:
        record.info["used"] = time.monotonic()

    @event.listens_for(engine, "checkout")
    def check_alive(connection: Any, record: Any, _: object) -> None:
        # A connection that lay idle may have died in a restart. One in constant use has not.
        now = time.monotonic()
        if now - record.info.get("used", now) > 0.1:
            try:
                engine.dialect.do_ping(connection)
            except engine.dialect.loaded_dbapi.Error:
                raise InvalidatePoolError from None

    return engine
