"""Builds and migrates the schema with Alembic."""

import threading
from pathlib import Path

from alembic import command
from alembic.config import Config
from sqlalchemy import Connection, inspect

from rarsite.errors import UnavailableError
from rarsite.store.database import Database
from rarsite.store.postgresql import allow_long_pauses

_PACKAGE = Path(__file__).parent.parent
_SCHEMA_LOCK = int.from_bytes(b"rarsite", "big")
# Alembic keeps the running migration in module globals.
_ONE_AT_A_TIME = threading.Lock()


def migrations_folder() -> Path:
    """The copy that a wheel ships inside the package, or else the checkout's own."""
    shipped = _PACKAGE / "_migrations"
    return shipped if shipped.is_dir() else _PACKAGE.parent / "migrations"


def lock_schema(connection: Connection) -> None:
    """Keep out other creators and upgraders. On SQLite the write transaction already does."""
    if connection.dialect.name == "postgresql":
        connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_SCHEMA_LOCK})")
        allow_long_pauses(connection)


def migrate(connection: Connection, revision: str = "head") -> None:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(migrations_folder()).replace("%", "%%"))
    with _ONE_AT_A_TIME:
        command.upgrade(config, revision)


def ensure_schema(database: Database, connection: Connection) -> None:
    """Build the schema in an empty database, and require the current one in any other."""
    lock_schema(connection)
    if database.revision(connection) is None:
        if inspect(connection).get_table_names():
            raise UnavailableError(
                f"The database {database.name} holds another program's tables. Point --db at a "
                "new file or an empty database."
            )
        if connection.dialect.name == "postgresql":
            encoding = connection.exec_driver_sql("SHOW server_encoding").scalar()
            if encoding != "UTF8":
                raise UnavailableError(
                    f"The database {database.name} is in {encoding}, which cannot hold all text. "
                    "Create one with ENCODING 'UTF8'."
                )
        migrate(connection)
    database.require_current(connection)
