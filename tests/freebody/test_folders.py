import stat
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

from freebody import folders
from freebody.folders import DataFolderError, data_folder, secret_key


def mode(path):
    return stat.S_IMODE(path.stat().st_mode)


def test_the_folder_and_its_key_are_for_their_owner_alone(tmp_path, monkeypatch):
    monkeypatch.setenv("FREEBODY_DATA", str(tmp_path / "new" / "déjà vu"))
    folder = data_folder()
    secret_key(folder)
    assert folder == tmp_path / "new" / "déjà vu"
    assert mode(folder) == 0o700
    assert [(path.name, mode(path)) for path in folder.iterdir()] == [("secret-key", 0o600)]


@pytest.mark.parametrize(("in_checkout", "expected"), [(True, "checkout/data"), (False, "user/freebody")])
def test_the_default_folder(tmp_path, monkeypatch, in_checkout, expected):
    monkeypatch.setenv("FREEBODY_DATA", "")
    monkeypatch.setattr(folders, "IN_CHECKOUT", in_checkout)
    monkeypatch.setattr(folders, "ASSETS", tmp_path / "checkout")
    monkeypatch.setattr(folders, "user_data_path", lambda name, **_: tmp_path / "user" / name)
    assert data_folder() == tmp_path / expected


def test_each_folder_keeps_a_key_of_its_own(tmp_path_factory):
    one, other = tmp_path_factory.mktemp("one"), tmp_path_factory.mktemp("other")
    assert secret_key(one) == secret_key(one) != secret_key(other)
    assert len(secret_key(one)) >= 50


def test_servers_that_start_together_agree_on_the_key(tmp_path):
    together = Barrier(8)

    def start(_):
        together.wait()
        return secret_key(tmp_path)

    with ThreadPoolExecutor(8) as pool:
        assert set(pool.map(start, range(8))) == {(tmp_path / "secret-key").read_text()}


def test_an_empty_key_is_refused(tmp_path):
    (tmp_path / "secret-key").write_text("\n")
    with pytest.raises(DataFolderError, match="secret-key is empty"):
        secret_key(tmp_path)
