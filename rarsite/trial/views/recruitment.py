"""The course of enrolment, in few enough points for a chart."""

from rarsite.documents import Document
from rarsite.trial.core.records import PATIENTS
from rarsite.trial.core.request import LocalTrial, Request, Result
from rarsite.trial.core.roles import ROLES

POINTS = 60


class Enrolled(Document):
    at: str
    enrolled: int


class Recruitment(Result):
    points: tuple[Enrolled, ...]


class RecruitmentRequest(Request[Recruitment]):
    roles = ROLES

    def run(self, trial: LocalTrial) -> Recruitment:
        with trial.act(write=False) as act:
            act.tolerate_edits()  # as for the status
            last = act.state.progress.enrolled
            chosen = [1 + (last - 1) * point // (POINTS - 1) for point in range(POINTS)]
            records = PATIENTS.as_stored(act.connection, act.trial_id, chosen).values()
            points = (Enrolled(at=str(r.enrolled_at), enrolled=r.sequence) for r in records)
            return Recruitment(**act.heading, points=tuple(points))
