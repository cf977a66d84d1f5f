from support.toy import toy_book, write_pack

CHECK = 'rules: [{{id: {0}.rule, clause: "1", summary: A rule., check: flexure.strength, title: {1}, require: h > b}}]'


def test_a_check_that_several_documents_share_takes_the_standards_title(tmp_path):
    manual = write_pack(tmp_path, "acme", CHECK.format("acme", "Flexure in columns"), kind="manual")
    standard = write_pack(tmp_path, "code", CHECK.format("code", "Flexure"))
    assert toy_book(manual, standard).title_of("flexure.strength") == "Flexure"
