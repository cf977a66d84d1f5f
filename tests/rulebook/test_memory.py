import pytest

from frpcheck.rulebook.loading import memory


@pytest.fixture
def folders(tmp_path, monkeypatch):
    rules, cache = tmp_path / "rules", tmp_path / "cache"
    rules.mkdir()
    (rules / "a.yaml").write_text("0.85", "utf-8")
    monkeypatch.setattr(memory, "data_folder", lambda name: rules)
    monkeypatch.setattr(memory, "user_cache_path", lambda name: cache)
    assert memory.remembered("x", lambda: "first") == "first"
    return rules, cache


def test_unchanged_rules_are_not_built_again(folders):
    assert memory.remembered("x", lambda: "second") == "first"


@pytest.mark.parametrize("file", ["a.yaml", "new.yaml"])
def test_any_change_to_the_rules_is_seen(folders, file):
    (folders[0] / file).write_text("0.86", "utf-8")
    assert memory.remembered("x", lambda: "second") == "second"
    assert len(list(folders[1].iterdir())) == 1


def test_a_damaged_cache_is_ignored(folders):
    (kept,) = folders[1].iterdir()
    kept.write_bytes(kept.read_bytes().replace(b"first", b"worst"))
    assert memory.remembered("x", lambda: "second") == "second"


def test_a_cache_that_cannot_be_written_costs_only_time(folders, monkeypatch):
    monkeypatch.setattr(memory, "user_cache_path", lambda name: folders[0] / "a.yaml" / "below a file")
    assert memory.remembered("x", lambda: "second") == "second"
