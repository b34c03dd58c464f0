"""Transactions on PostgreSQL, such that no commit is lost or late, and no lock is held for ever.

Nothing is set for a session, since a pooler may give each transaction another one.
"""

import math
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, cast

from sqlalchemy import URL, Connection, Engine, Executable, Row, create_engine, event
from sqlalchemy.exc import ArgumentError, DBAPIError, InvalidatePoolError

from rarsite.errors import InputError, UnavailableError
from rarsite.store import waiting
from rarsite.store.failures import TIMED_OUT
from rarsite.store.waiting import holding, longest_wait, time_left

CONNECTIONS = 30
# How long a writer may stand still: twice what the largest act computes for on a slow machine.
IDLE_SECONDS: float = 40
# The same for a reader, which holds up no trial, and for an upgrade, which verifies them all.
LONG_IDLE_SECONDS: float = 600
# How far the limits that PostgreSQL was told may lag behind the time that is really left.
_LAG_SECONDS = 0.5
# How long silence is borne: to the pool's ping, to what waits for no lock, and past a limit that
# PostgreSQL should itself have reported.
PING_SECONDS, GREETING_SECONDS, GRACE_SECONDS = 3.0, 10.0, 2.0

_WRITER = "rarsite writer"
_BEGIN_READING = "BEGIN ISOLATION LEVEL REPEATABLE READ"
_BEGIN_WRITING = (
    f"BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL application_name = '{_WRITER}'; "
    # A server tuned for speed must not acknowledge an allocation that it could still lose.
    "SELECT set_config('synchronous_commit', 'on', true) "
    "WHERE current_setting('synchronous_commit') = 'off'"
)


class PostgreSQL:
    IS_APPEND_ONLY = (
        "SELECT count(DISTINCT tgrelid) = 2 FROM pg_trigger "
        "WHERE tgrelid IN (to_regclass('ledger'), to_regclass('seeds')) "
        "AND tgfoid = to_regproc('rarsite_append_only') AND (tgenabled = 'A' OR "
        "tgenabled = 'O' AND current_setting('session_replication_role') <> 'replica')"
    )

    def __init__(self, url: URL) -> None:
        self.engine = _engine(url)
        # In place of the pool's own limit, whose wait cannot follow a deadline.
        self._connections = threading.Semaphore(CONNECTIONS)

    @contextmanager
    def transaction(self, write: bool, deadline: float | None) -> Iterator[Connection]:
        limits = _Limits(deadline, IDLE_SECONDS if write else LONG_IDLE_SECONDS)
        with self._connect(deadline) as connection, connection.begin():
            # The settings travel with BEGIN, so they cost no round trip.
            begin = _BEGIN_WRITING if write else _BEGIN_READING
            _bear(connection, lambda: min(GREETING_SECONDS, limits.patience()))
            connection.exec_driver_sql(f"{begin}; {limits.settings()}")
            _bear(connection, limits.patience)
            yield connection.execution_options(rarsite_limits=limits)
            if write:
                if limits.lagging():  # or a process that froze just here could still commit late
                    connection.exec_driver_sql(limits.settings())
                time_left(deadline)

    def first_row(
        self, query: Executable, values: dict[str, object], deadline: float | None
    ) -> Row[*tuple[Any, ...]] | None:
        with self._connect(deadline) as connection:
            limits = _Limits(deadline, LONG_IDLE_SECONDS)
            _bear(connection, limits.patience)
            options = {"rarsite_settings": limits.settings()}
            return connection.execute(query, values, execution_options=options).first()

    @contextmanager
    def _connect(self, deadline: float | None) -> Iterator[Connection]:
        with holding(self._connections, deadline), self.engine.connect() as connection:
            try:
                yield connection
            except DBAPIError as error:
                if getattr(error.orig, "sqlstate", None) in TIMED_OUT:
                    _end_frozen_writers(connection)
                raise


def _bear(connection: Connection, patience: Callable[[], float]) -> None:
    cast(Any, connection.connection.driver_connection).patience = patience


def allow_long_pauses(connection: Connection) -> None:
    _bear(connection, lambda: LONG_IDLE_SECONDS)
    connection.exec_driver_sql(_setting("idle_in_transaction_session_timeout", LONG_IDLE_SECONDS))


class _Limits:
    """PostgreSQL times each wait on its own, so a slow transaction must keep lowering them."""

    def __init__(self, deadline: float | None, idle: float) -> None:
        self._deadline, self._idle = deadline, idle
        self._told = time.monotonic()

    def lagging(self) -> bool:
        return self._deadline is not None and time.monotonic() - self._told > _LAG_SECONDS

    def patience(self) -> float:
        left = math.inf if self._deadline is None else max(self._deadline - time.monotonic(), 0)
        return min(left, waiting.WAIT_SECONDS + GREETING_SECONDS) + GRACE_SECONDS

    def settings(self) -> str:
        self._told, left = time.monotonic(), time_left(self._deadline)
        settings = [
            # With fewer digits, a stored probability would not read back as itself.
            "SET LOCAL extra_float_digits = 3",
            _setting("lock_timeout", longest_wait(self._deadline)),
            _setting("idle_in_transaction_session_timeout", min(self._idle, left)),
        ]
        if self._deadline is not None:  # one statement may wait for several locks in turn
            settings.append(_setting("statement_timeout", left))
        return "; ".join(settings)


def _setting(name: str, seconds: float) -> str:
    # In milliseconds, and rounded up because 0 means no limit.
    return f"SET LOCAL {name} = {math.ceil(min(1000 * seconds, 2**31 - 1))}"


def _end_frozen_writers(connection: Connection) -> None:
    """A client that froze amid a long result or a batch is not idle, so no time-out ends it."""
    with suppress(DBAPIError):
        connection.execution_options(rarsite_limits=None).exec_driver_sql(
            "SELECT pg_terminate_backend(pid) FROM pg_stat_activity "
            "WHERE datname = current_database() AND usename = current_user "
            f"AND application_name = '{_WRITER}' AND state = 'active' "
            f"AND wait_event_type = 'Client' AND state_change < now() - interval '{IDLE_SECONDS} s'"
        )


def _engine(url: URL) -> Engine:
    try:
        engine = create_engine(
            url.update_query_dict({"connect_timeout": url.query.get("connect_timeout", "10")}),
            isolation_level="AUTOCOMMIT",  # which leaves BEGIN to `transaction`
            client_encoding="utf8",
            pool_size=20,
            max_overflow=-1,
            pool_use_lifo=True,
            hide_parameters=True,
        )
    except ImportError:
        raise UnavailableError(
            "PostgreSQL needs the 'postgres' extra. In the checkout, run: "
            'pip install ".[postgres]"'
        ) from None
    except (ArgumentError, TypeError, ValueError):
        raise InputError("The database URL's settings are malformed. Correct them.") from None
    driver = engine.dialect.loaded_dbapi

    @event.listens_for(engine, "do_connect")
    def connect(_: object, __: object, arguments: Any, options: Any) -> object:
        from rarsite.store.silence import ImpatientConnection  # psycopg is an extra

        connection = ImpatientConnection.connect(*arguments, **options)
        connection.patience = lambda: GREETING_SECONDS
        return connection

    @event.listens_for(engine, "connect")
    def prepare_only_if_direct(connection: Any, _: object) -> None:
        # A prepared statement belongs to a session. A pooler greets with a made-up process ID.
        (process,) = connection.execute("SELECT pg_backend_pid()").fetchone()
        if process != connection.info.backend_pid:
            connection.prepare_threshold = None

    @event.listens_for(engine, "checkin")
    def note_time(_: object, record: Any) -> None:
        record.info["used"] = time.monotonic()

    @event.listens_for(engine, "checkout")
    def check_alive(connection: Any, record: Any, _: object) -> None:
        # A connection that lay idle may have died in a restart. One in constant use has not.
        now = time.monotonic()
        if now - record.info.get("used", now) > 0.1:
            connection.patience = lambda: PING_SECONDS
            try:
                engine.dialect.do_ping(connection)
            except driver.Error:
                raise InvalidatePoolError from None

    @event.listens_for(engine, "do_execute")
    @event.listens_for(engine, "do_executemany")
    def lower_limits(cursor: Any, _: str, __: object, context: Any) -> None:
        limits = context.execution_options.get("rarsite_limits")
        if limits and limits.lagging():
            cursor.execute(limits.settings())

    @event.listens_for(engine, "do_execute")
    def send_with_settings(cursor: Any, statement: str, values: object, context: Any) -> bool:
        # Statements in one message are one transaction and one round trip, but take no parameters.
        settings = context.execution_options.get("rarsite_settings")
        if settings:
            filled = driver.ClientCursor(cursor.connection).mogrify(statement, values)
            cursor.execute(f"{settings}; {filled}")
            while cursor.nextset():
                pass
        return bool(settings)

    return engine
