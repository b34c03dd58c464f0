"""The upload page asks for an instance and for blank words as the command does."""

from tests.server.pages.reader import D, readers, words
from tests.server.pages.test_pages import beside
from tests.serving import staffed_trial


def test_the_page_offers_each_field_once_a_refusal_names_it(server):
    with staffed_trial(server.db) as (trial, tokens):
        office = readers(server, tokens)[D]
        trial.enroll("P1", site="LON")
        form = {"file": ("o.csv", b"id,Repeat Instance,outcome\nP1,1,0\nP1,2,1\nP2,2,NA\n")}
        assert "“Repeat to take”" in beside(office.send_form("/import", form), "instance")
        form["instance"] = "two"
        assert "whole number" in beside(office.send_form("/import", form), "instance")
        form["instance"] = "2"
        assert "“Words for not yet known”" in beside(office.send_form("/import", form), "blank")
        assert "P1 pending success" in words(office.send_form("/import", form | {"blank": "NA"}))
        trial.record_outcome("P1", 0)
        said = words(office.send_form("/import", {"file": ("o.csv", b"id,outcome\nP1,\n")}))
        assert "'P1' is blank here" in said
        assert "as pending, under “Record an outcome”." in said
