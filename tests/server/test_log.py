from rarsite.remote.client import RemoteTrial
from tests.serving import staffed_trial


def test_the_access_log_holds_no_query(server):
    with staffed_trial(server.db) as (trial, tokens):
        trial.enroll("PRIVATE-1", site="LON")
        assert RemoteTrial(server.url, tokens["monitor"], None).audit(patient="PRIVATE-1").entries
    log = server.log.read_text()
    assert '"GET /v1/audit HTTP/1.1" 200' in log
    assert "PRIVATE-1" not in log
