import logging

import pytest
from django.core.exceptions import DisallowedHost, PermissionDenied


@pytest.mark.parametrize(
    ("error", "traceback"), [(PermissionDenied(), False), (DisallowedHost(), False), (KeyError(), True)]
)
def test_only_a_real_error_is_logged_with_its_traceback(error, traceback):
    [console] = [handler for handler in logging.getLogger().handlers if handler.name == "console"]
    record = logging.makeLogRecord({"msg": "/path/", "exc_info": (type(error), error, None)})
    assert console.filter(record)
    assert (type(error).__name__ in console.format(record)) == traceback
