"""The current schema. `migrations/` builds it, and a test checks that the two agree."""

from sqlalchemy import (
    Boolean,
    CheckConstraint,
    Column,
    Double,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    Table,
    Text,
    UniqueConstraint,
)

from rarsite.design.labels import ARM_NUMBERS, MOST_ARMS
from rarsite.store.searching import BLOCK, SUBJECT, WHO_AND_KIND

# Oldest first. Listed here so that opening a database does not have to import Alembic.
REVISIONS = ("0001", "0002", "0003", "0004")

metadata = MetaData()


def _trial_id() -> Column[int]:
    return Column("trial_id", Integer, ForeignKey("trials.id"), primary_key=True)


def _by_arm(counts: str) -> list[str]:
    return [f"{count}{arm}" for count in counts for arm in range(MOST_ARMS)]


trials = Table(
    "trials",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    Column("name", Text, nullable=False),
    Column("name_key", Text, nullable=False),
    Column("design", Text, nullable=False),
    Column("rule_version", Integer, nullable=False),
    Column("seed_commitment", Text, nullable=False),
    Column("rehearsal", Boolean, nullable=False),
    Column("state", Text, nullable=False),
    Column("ever_locked", Boolean, nullable=False),
    Column("entries", Integer, nullable=False),
    *(
        Column(name, Integer, nullable=False)
        for name in ("size", "first_lock", "last_lock", "last_disclosure", "planned_look")
    ),
    Column("stopped", Boolean, nullable=False),
    # Running counts, so that an enrolment costs the same however many came before.
    *(Column(count, Integer, nullable=False) for count in _by_arm("nms")),
    *(Column(name, Integer, nullable=False) for name in ("dropped", "last_drop")),
    *(Column(count, Integer, nullable=False) for count in ("missing", "withdrawn", "flagged")),
    *(Column(f"waiting{part}", Integer, nullable=False) for part in ("", "_known", "_missing")),
    Column("next_due", Text),
    UniqueConstraint("name_key", name="trials_name"),
)

seeds = Table("seeds", metadata, _trial_id(), Column("seed", Text, nullable=False))

patients = Table(
    "patients",
    metadata,
    _trial_id(),
    Column("sequence", Integer, primary_key=True),
    Column("patient", Text, nullable=False),
    Column("patient_key", Text, nullable=False),
    Column("site", Text),
    Column("enrolled_at", Text, nullable=False),
    Column("entry", Integer, nullable=False),
    Column("arm", Text, nullable=False),
    Column("target", Double, nullable=False),
    Column("probability", Double, nullable=False),
    Column("manual", Boolean, nullable=False),
    Column("outcome", Text),
    Column("outcome_at", Text),
    Column("outcome_entry", Integer),
    Column("withdrawn_reason", Text),
    Column("flagged_reason", Text),
    Column("kit", Text),
    Column("factors", Text),
    Column("targets", Text),
    Column("probabilities", Text),
    Column("patient_runs", Text),
    CheckConstraint(f"arm IN {tuple(ARM_NUMBERS)}", name="patients_arm"),
    CheckConstraint("outcome IN ('success', 'failure', 'missing')", name="patients_outcome"),
    # The key comes first, or PostgreSQL may scan this index to find a sequence number.
    Index("patients_by_key", "patient_key", "trial_id", unique=True),
    Index("patients_by_runs", "patient_runs", "trial_id"),
    # For lists. The migration limits the last two to pending patients, and has PostgreSQL compare
    # the keys as bytes. To say so here would import its dialect, which is slow.
    Index("patients_by_block", BLOCK, "trial_id", "patient_key"),
    Index("patients_by_site", "site", BLOCK, "trial_id", "patient_key"),
    Index("pending_by_block", BLOCK, "trial_id", "patient_key"),
    Index("pending_by_site", "site", BLOCK, "trial_id", "patient_key"),
)

# Patients on each arm, at each level that the design balances.
tallies = Table(
    "tallies",
    metadata,
    _trial_id(),
    Column("level", Text, primary_key=True),
    *(Column(count, Integer, nullable=False) for count in _by_arm("n")),
)

ledger = Table(
    "ledger",
    metadata,
    _trial_id(),
    Column("number", Integer, primary_key=True),
    Column("version", Integer, nullable=False),
    *(
        Column(name, Text, nullable=False)
        for name in ("at", "actor", "login", "kind", "payload", "previous", "salt", "hash")
    ),
    Index("ledger_by_kind", "kind", "trial_id", "number"),
    Index("ledger_by_deed", WHO_AND_KIND, "trial_id", "number"),
    Index("ledger_by_subject", SUBJECT, "trial_id"),
)

sites = Table(
    "sites",
    metadata,
    _trial_id(),
    Column("site_key", Text, primary_key=True),
    Column("site", Text, nullable=False),
    Column("closed", Boolean, nullable=False),
)

accounts = Table(
    "accounts",
    metadata,
    _trial_id(),
    Column("entry", Integer, primary_key=True),
    *(Column(name, Text, nullable=False) for name in ("name", "role", "token_hash")),
    Column("site", Text),
    Column("revoked", Boolean, nullable=False),
    Column("expires", Text),
    UniqueConstraint("token_hash", name="accounts_token"),
)

shipments = Table(
    "shipments",
    metadata,
    _trial_id(),
    Column("entry", Integer, primary_key=True),
    *(Column(name, Text, nullable=False) for name in ("shipment", "site")),
    Column("lot", Text),
    Column("expires", Text),
)

kits = Table(
    "kits",
    metadata,
    _trial_id(),
    Column("kit", Text, primary_key=True),
    *(Column(name, Text, nullable=False) for name in ("site", "shipment", "arm", "state")),
    Column("entry", Integer, nullable=False),
    Column("sequence", Integer),
    Column("reason", Text),
    Index("kits_by_site", "site", "state"),
    Index("kits_by_shipment", "entry"),
)

# Digests by which an act knows an edited row. They follow from the ledger, and may be deleted.
seals = Table(
    "seals",
    metadata,
    _trial_id(),
    Column("name", Text, primary_key=True),
    Column("digest", Text, nullable=False),
)

# The rest serve people, and are no part of a trial's record: nothing in them enters the ledger.
# They name a trial with no foreign key, which on PostgreSQL would wait for that trial's lock.


def _whole(name: str, *, key: bool = False) -> Column[int]:
    return Column(name, Integer, nullable=False, primary_key=key)


def _texts(*names: str) -> list[Column[str]]:
    return [Column(name, Text, nullable=False) for name in names]


# A row for each account. `totp_secret` is its invitation's, and `person` is who accepted one.
logins = Table(
    "logins",
    metadata,
    _whole("trial_id", key=True),
    _whole("account", key=True),
    *(Column(name, Text) for name in ("email", "invitation_hash", "invited_at", "totp_secret")),
    *(Column(name, Text) for name in ("last_used", "person")),
)

# One sign-in, to one or more accounts. With no `totp_secret` it has only a password.
people = Table(
    "people",
    metadata,
    Column("person", Text, primary_key=True),
    *(Column(name, Text) for name in ("password_hash", "totp_secret")),
    Column("last_code_step", Integer),
)

recovery_codes = Table(
    "recovery_codes",
    metadata,
    *(Column(name, Text, primary_key=True) for name in ("person", "code_hash")),
    Column("used_at", Text),
)

# `came_from` is the hash of the key that the browser had before.
sessions = Table(
    "sessions",
    metadata,
    Column("key_hash", Text, primary_key=True),
    *_texts("person", "started_at", "seen_at", "came_from"),
)

# Those from which a person has signed in.
browsers = Table(
    "browsers",
    metadata,
    *(Column(name, Text, primary_key=True) for name in ("mark_hash", "person")),
    *_texts("at"),
)

# Tries at signing in that failed, or are being checked. For a name that nobody has, `person` is
# its hash. `allowance` is a known browser's mark, or empty.
failures = Table(
    "failures",
    metadata,
    Column("id", Text, primary_key=True),
    *_texts("person", "allowance", "at"),
    Index("failures_by_person", "person"),
)

# The forms that have been answered, whether they `acted`, and for a while what the page said.
submissions = Table(
    "submissions",
    metadata,
    Column("form_hash", Text, primary_key=True),
    Column("acted", Boolean, nullable=False),
    *_texts("at"),
    Column("reply", Text),
)

# The last entry of each trial that has been read for mail.
postmarks = Table(
    "postmarks",
    metadata,
    Column("trial_id", Integer, primary_key=True, autoincrement=False),
    _whole("entry"),
)

# An account gets one message on each `topic`.
messages = Table(
    "messages",
    metadata,
    _whole("trial_id", key=True),
    _whole("account", key=True),
    Column("topic", Text, primary_key=True),
    *(Column(name, Text, nullable=False) for name in ("subject", "body", "queued_at")),
    _whole("attempts"),
    *(Column(name, Text) for name in ("next_try", "error", "sent_at")),
    Index("messages_to_try", "next_try"),
)
