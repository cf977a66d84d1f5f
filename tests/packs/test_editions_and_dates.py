"""Later editions, effective dates, and dates in formulas."""

import pytest

import frpcheck
from support.packs import BEAM, CREEPING, member_of, pack, result_of

HIGHER = {"gives": "f_creep_limit", "value": "0.3 * f_fu"}
COVER = {"gives": "cover_min", "at_least": "2 in"}


def edition(root, *rules, name="later", head="succeeds: aci440"):
    return pack(root, *rules, name=name, kind="standard", head=head)


def test_an_edition_is_inert_until_it_is_chosen(tmp_path):
    rules = edition(
        tmp_path, HIGHER, {"check": "later.never", "require": False}, head="succeeds: aci440\nnot_checked: [X]"
    )
    result, plain = result_of(rules, **CREEPING), result_of((), **CREEPING)
    assert (result.members[0].checks, result.members[0].conflicts) == (plain.members[0].checks, [])
    assert result.not_checked == plain.not_checked
    assert any("--basis later" in notice for notice in result.notices)


def test_chosen_it_replaces_the_older_rule_which_fills_its_gaps(tmp_path):
    result = result_of(edition(tmp_path, HIGHER), basis="later", **CREEPING)
    (member,) = result.members
    assert (member.checks["creep.sustained"].status, member.conflicts) == ("pass", [])
    assert member.checks["creep.sustained"].capacity == pytest.approx(0.3 * 0.7 * 60_000)
    assert member.basis == ("later", "aci440", "aci318")
    (notice,) = (notice for notice in result.notices if "fills its gaps" in notice)
    both, older = notice.split("From both: ")[1].split("From ACI 440.1R: ")
    assert ("creep.sustained" in both, "flexure.strength" in older) == (True, True)


def test_the_older_rule_still_governs_where_the_new_one_does_not_apply(tmp_path):
    rules = edition(tmp_path, {**HIGHER, "when": 'exposure == "interior"'})
    assert member_of(rules, basis="later", **CREEPING).checks["creep.sustained"].status == "fail"


def test_another_standard_still_binds(tmp_path):
    rules = edition(tmp_path, {"gives": "cover_min", "value": "1 in"})
    assert member_of(rules, basis="later", cover="1 in").checks["detailing.cover"].status == "review"


def test_it_replaces_a_check_and_may_override_one(tmp_path):
    creep = {"check": "creep.sustained", "demand": "f_fs_sus", "capacity": "0.3 * f_fu"}
    dropped = {"check": "shear.spacing", "require": True, "overrides": "aci440.stirrup_spacing"}
    member = member_of(edition(tmp_path, creep, dropped), basis="later", **{**CREEPING, "stirrups": "#4 @ 20 in"})
    assert [member.checks[name].status for name in ("creep.sustained", "shear.spacing")] == ["pass", "pass"]


def test_a_third_edition_builds_on_the_second(tmp_path):
    second = edition(tmp_path, HIGHER, {"gives": "C_E", "value": "0.9"})
    third = edition(tmp_path, {"gives": "C_E", "value": "0.85"}, name="latest", head="succeeds: later")
    member = member_of([second, third], basis="latest", **CREEPING)
    assert (member.basis[:3], member.conflicts) == (("latest", "later", "aci440"), [])
    assert member.checks["creep.sustained"].capacity == pytest.approx(0.3 * 0.85 * 60_000)


def test_it_leaves_out_what_the_older_one_does(tmp_path):
    steel = {"product": "steel", "f_y": "60 ksi", "fiber": None, "f_fu_star": None, "E_f": None}
    assert member_of(edition(tmp_path, {"gives": "phi", "value": "1"}), basis="later", **steel).basis == ("aci318",)


def test_it_comes_off_the_list_of_what_is_not_checked(tmp_path):
    rules = edition(tmp_path, HIGHER, head="succeeds: aci440\nnow_checked: [ACI CODE-440.11-22]")
    assert ["440.11" in " ".join(result_of(rules, basis=basis).not_checked) for basis in (None, "later")] == [
        True,
        False,
    ]


@pytest.mark.parametrize(
    ("kind", "head", "said"),
    [
        ("standard", "succeeds: aci404", "Did you mean aci440"),
        ("standard", "succeeds: gatorbar", "there is no standard"),
        ("standard", "succeeds: town", "would succeed itself"),
        ("amendment", "succeeds: aci440", "only a standard"),
        ("amendment", "effective: 2026-02-30", "is not a date"),
        ("amendment", "effective: 3/4/2026", "as 2026-12-31"),
    ],
)
def test_a_faulty_head_is_refused_at_its_line(tmp_path, kind, head, said):
    with pytest.raises(frpcheck.InputError, match=rf"pack\.yaml:5: .*{said}"):
        member_of(pack(tmp_path, COVER, kind=kind, head=head))


@pytest.mark.parametrize(
    ("applied", "limit", "said"),
    [
        ("2026-12-31", 1.5, "is NOT applied"),
        ("2027-01-01", 2, "took effect"),
        ("January 2, 2027", 2, "2027-01-02"),
        (None, 2, "gives no application_date"),
    ],
)
def test_a_pack_governs_from_its_effective_date(tmp_path, applied, limit, said):
    result = result_of(pack(tmp_path, COVER, head="effective: 2027-01-01"), applied and {"application_date": applied})
    assert (result.members[0].checks["detailing.cover"].demand, said in result.notices[0]) == (limit, True)


def test_a_schedule_gives_the_date_as_a_field(tmp_path):
    rules = pack(tmp_path, COVER, head="effective: 2027-01-01")
    result = frpcheck.check({"members": [BEAM]}, rules=rules, settings={"application_date": "2026-06-01"})
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("project", "own", "said"), [("soon", None, "not a date"), ("2027-03-01", "2026-03-01", "once")]
)
def test_a_date_that_matters_must_be_clear(tmp_path, project, own, said):
    with pytest.raises(frpcheck.InputError, match=said):
        result_of(
            pack(tmp_path, COVER, head="effective: 2027-01-01"), {"application_date": project}, application_date=own
        )


def test_no_member_has_a_date_of_its_own(tmp_path):
    rules, early = pack(tmp_path, COVER, head="effective: 2027-01-01"), {"application_date": "2020-01-01"}
    for other in ({}, {"application_date": "2027-06-01"}):
        with pytest.raises(frpcheck.InputError, match="member B2: application_date: one permit has one date"):
            frpcheck.check({"members": [{**BEAM, **other}, {**BEAM, **early, "id": "B2"}]}, rules=rules)
    design = {"project": {"application_date": "2027-06-01"}, "defaults": early, "members": [BEAM]}
    with pytest.raises(frpcheck.InputError, match="Give the date once") as refusal:
        frpcheck.check(design, rules=rules)
    assert "B1" not in str(refusal.value)


def test_free_text_stays_free_where_no_pack_reads_it(tmp_path):
    assert result_of(pack(tmp_path, COVER), {"application_date": "soon"}).project == {"application_date": "soon"}


def test_dates_are_compared_in_formulas(tmp_path):
    rules = pack(
        tmp_path,
        {**COVER, "when": "application_date > 2026-12-31"},
        {"check": "town.fresh", "require": "made_on >= application_date or made_on == 2020-01-01"},
        quantities={"made_on": {"dimension": "date", "input": True}},
    )
    members = [{**BEAM, "id": day, "made_on": day} for day in ("2020-01-01", "2026-12-30", "2027-01-01")]
    members.append({**BEAM, "id": "undated"})
    for day, limit in (("2026-12-31", 1.5), ("2027-01-01", 2)):
        result = frpcheck.check({"project": {"application_date": day}, "members": members}, rules=rules)
        assert [each.checks["town.fresh"].status for each in result.members] == ["pass", "fail", "pass", "incomplete"]
        assert result.members[0].checks["detailing.cover"].demand == limit
        assert result.members[1].values["made_on"].value == result.members[1].inputs[""]["made_on"] == "2026-12-30"
    assert member_of(rules).checks["detailing.cover"].missing == ("application_date",)
