"""Trials whose accounts have addresses."""

from rarsite import create_trial
from tests.support import make_design

OTHERS = "data-manager", "statistician", "monitor", "pharmacist", "on-call"


def addressed_trial(db="rarsite.db", seed=None, **design):
    """Each account's mailbox is named for its site or its role."""
    trial = create_trial(make_design(**design), db, seed=seed, user="tester")
    for site in ("LON", "MAN"):
        trial.add_site(site)
        trial.add_user(site, role="coordinator", site=site, email=f"{site}@example.org")
        if design.get("blinding") == "double":
            trial.create_kits(site, control=10, treatment=10, shipment=site)
    for role in OTHERS:
        trial.add_user(role, role=role, email=f"{role}@example.org")
    return trial
