"""One careless UPDATE, DELETE or INSERT in any table of the record, and its undoing."""

from contextlib import suppress

from hypothesis import strategies as st
from sqlalchemy import Boolean, Double, Integer, select

from rarsite import UnavailableError
from rarsite.store.tables import metadata

# These serve signing in and mail. No entry accounts for them.
NO_RECORD = ["logins", "people", "recovery_codes", "sessions", "browsers", "failures"]
NO_RECORD += ["submissions", "postmarks", "messages"]
WORDS = ["open", "paused", "closed", "locked", "control", "treatment", "success", "failure"]
WORDS += ["held", "available", "used", "damaged", "statistician", "X", "Y", "a", "b", "nurse", ""]


class Tables:
    """One trial's rows."""

    def __init__(self, database, trial_id):
        self.database, self.trial_id = database, trial_id

    def own(self, table):
        return (table.c.id if table.name == "trials" else table.c.trial_id) == self.trial_id

    def rows(self, *names):
        with self.database.transaction(write=False) as connection:
            return {
                name: [
                    row._asdict()
                    for row in connection.execute(
                        select(table).where(self.own(table)).order_by(*table.primary_key)
                    )
                ]
                for name, table in metadata.tables.items()
                if name in names or not (names or name in NO_RECORD)
            }

    def run(self, statement):
        """Whether the database's constraints let it through."""
        with suppress(UnavailableError), self.database.transaction(write=True) as connection:
            connection.execute(statement)
            return True
        return False

    def edit(self, draw):
        """Makes a random edit. Returns its table's name, and a function that takes it back."""
        stored = {name: rows for name, rows in self.rows().items() if rows}
        table = metadata.tables[draw(st.sampled_from(sorted(stored)))]
        rows = stored[table.name]
        row = rows[-1 - draw(st.integers(0, 200)) % len(rows)]
        columns = [c for c in table.columns if c.name not in ("id", "trial_id")]
        column = draw(st.sampled_from(columns))
        edited = row | {column.name: draw(other_value(table, column, rows))}
        how = draw(st.sampled_from(["update", "update", "update", "delete", "insert"]))
        if how == "delete":
            self.run(table.delete().where(*at(table, row)))
            return table.name, lambda: self.run(table.insert().values(row))
        if how == "insert":
            made = self.run(table.insert().values(edited))
            return table.name, lambda: made and self.run(table.delete().where(*at(table, edited)))
        made = self.run(table.update().where(*at(table, row)).values(edited))
        # If an act has since written that cell itself, there is nothing to take back.
        back = table.update().where(*at(table, edited), column == edited[column.name])
        return table.name, lambda: made and self.run(back.values({column: row[column.name]}))


def at(table, row):
    return [column == row[column.name] for column in table.primary_key]


def other_value(table, column, rows):
    if (table.name, column.name) == ("ledger", "number"):
        return st.just(-1)  # past the end, it would take the place of the next real entry
    if isinstance(column.type, Boolean):
        return st.booleans()
    if isinstance(column.type, Double):
        return st.just(0.25)
    plain = st.integers(0, 8) if isinstance(column.type, Integer) else st.sampled_from(WORDS)
    neighbours = st.integers(0, 200).map(lambda place: rows[place % len(rows)][column.name])
    return plain | neighbours | (st.none() if column.nullable else st.nothing())
