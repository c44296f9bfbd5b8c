import django.db.models.deletion
import problems.fields
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("problems", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Submission",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("answers", problems.fields.ExactJSONField()),
                ("received_at", models.DateTimeField()),
                ("token", models.CharField(max_length=64)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("attempt", "Attempt"),
                            ("unreadable", "Not read, no attempt used"),
                            ("late", "Late, not counted"),
                            ("over-limit", "No attempts were left, not counted"),
                        ],
                        default="attempt",
                        max_length=16,
                    ),
                ),
                ("unreadable", problems.fields.ExactJSONField(blank=True, default=dict)),
                ("tries", models.PositiveSmallIntegerField(default=0)),
                (
                    "variant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="submissions",
                        to="problems.storedvariant",
                    ),
                ),
            ],
            options={
                "ordering": ["received_at", "id"],
            },
        ),
        migrations.CreateModel(
            name="Mark",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("score", models.FloatField()),
                ("parts", problems.fields.ExactJSONField()),
                ("marked_at", models.DateTimeField()),
                (
                    "submission",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="mark",
                        to="grader.submission",
                    ),
                ),
            ],
        ),
        migrations.AddConstraint(
            model_name="submission",
            constraint=models.UniqueConstraint(fields=("variant", "token"), name="one_submission_per_token"),
        ),
    ]
