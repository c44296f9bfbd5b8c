from freebody import sweeper


def test_the_sweeper_outlives_a_failed_sweep(settings, monkeypatch, caplog):
    settings.SWEEP_SECONDS = 0
    thread = sweeper.Sweeper()
    sweeps = []

    def sweep():
        sweeps.append(None)
        if len(sweeps) == 1:
            raise OSError("the disk is full")
        thread.stop.set()

    monkeypatch.setattr(sweeper, "sweep", sweep)
    thread.start()
    thread.join(30)
    assert len(sweeps) == 2
    assert "the disk is full" in caplog.text
