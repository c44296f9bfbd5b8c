from django.db import migrations

from grader.scores import digest_of

BATCH = 200


def digest_marks(apps, schema_editor):
    marks = apps.get_model("grader", "Mark").objects.using(schema_editor.connection.alias)
    last = 0
    while batch := list(marks.filter(pk__gt=last).order_by("pk").only("parts")[:BATCH]):
        for mark in batch:
            mark.digest = digest_of(mark.parts)
        marks.bulk_update(batch, ["digest"])
        last = batch[-1].pk


class Migration(migrations.Migration):
    dependencies = [("grader", "0005_digests")]

    operations = [migrations.RunPython(digest_marks, migrations.RunPython.noop)]
