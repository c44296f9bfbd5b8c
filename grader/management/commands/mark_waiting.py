from django.core.management.base import BaseCommand, CommandError

from grader.models import Submission
from grader.tasks import mark_submission


class Command(BaseCommand):
    help = "Mark, in this process, every submission that has no mark yet, including those set aside."

    def handle(self, *args: object, **options: object) -> None:
        waiting = Submission.objects.waiting()
        waiting.update(tries=0)
        ids = list(waiting.values_list("pk", flat=True))
        failures = 0
        for submission_id in ids:
            try:
                mark_submission(submission_id)
            except Exception as error:
                failures += 1
                self.stderr.write(f"Submission {submission_id}: {error!r}")
        self.stdout.write(f"Marked {len(ids) - failures} of {len(ids)}.")
        if failures:
            raise CommandError("Some submissions could not be marked. They are kept.")
