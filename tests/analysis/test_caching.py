import threading

from analysis.caching import cached_property


class Slow:
    def __init__(self, work):
        self.work = work

    @cached_property
    def value(self):
        return self.work()


def test_it_is_worked_out_once():
    each = Slow(object)
    assert each.value is each.value


def test_one_instance_at_work_does_not_hold_up_another():
    begun, other_done = threading.Event(), threading.Event()
    waiting = Slow(lambda: begun.set() or other_done.wait(60))
    thread = threading.Thread(target=lambda: waiting.value)
    thread.start()
    begun.wait(60)
    assert Slow(lambda: other_done.set() or 1).value == 1
    thread.join()
    assert waiting.value, "the first gave up before the second could begin"
