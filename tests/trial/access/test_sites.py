from tests.support import dump, stock


def test_a_closed_site_cannot_enrol_can_unblind_and_raises_no_warning(cli, blinded, db):
    stock(blinded, "LON", 5, 5)
    stock(blinded, "MAN")
    first = blinded.enroll("P1", site="LON")
    assert "LON is low" in cli("kits status --db", db).err
    cli("site close lon --reason 'No investigator' --db", db)
    assert "already closed" in cli("site close LON --reason again --db", db).out
    assert "'LON' is closed" in cli("enroll P2 --site LON --db", db, code=3).err
    assert blinded.enroll("P1", site="LON").kit == first.kit
    assert blinded.enroll("P2", site="MAN").sequence == 2
    assert blinded.unblind("P1", reason="r").kit == first.kit
    assert cli("kits status --db", db).err == ""
    assert cli("site list --db", db).out.endswith("LON (closed)\nMAN\n")
    cli("site open LON --reason Trained --db", db)
    assert blinded.enroll("P3", site="LON").sequence == 3
    assert blinded.verify().ok


def test_a_second_site_for_an_account_is_refused_and_not_dropped(cli, blinded, db):
    line = "user add nurse --role coordinator --site LON --site MAN --db"
    assert "more than once" in cli(line, db, code=2).err
    assert dump(db)["accounts"] == []


def test_a_site_that_grows_when_normalised_replays(blinded):
    site = "\u095b" * 33
    blinded.add_site(site)
    stock(blinded, site)
    blinded.add_user("nurse", role="coordinator", site=site)
    assert blinded.verify().ok
