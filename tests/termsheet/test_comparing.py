import pytest

from termsheet import DataError, TermsheetError, check, compare
from termsheet.core.document import paragraphs_of
from termsheet.extractor.reading import read_document

OLD = """保管作業辦法
第一條 本辦法依章程訂定。
第二條 客戶應於五日內提出下列文件：
一、申請書。
二、印鑑卡正本。
第三條 實體債券應親自送達。
第四條 本辦法自公告日施行。
"""
NEW = """保管作業辦法
第一條 本辦法依章程訂定。
第一條之一 費用由董事會另定之。
第二條 客戶應於七日內提出下列文件：
一、申請書。
前項文件得以電子方式傳送。
第三條 本辦法自公告日施行。
"""


@pytest.fixture
def compared(tmp_path):
    def make(old=OLD, new=NEW, output="table.docx", reasons=None):
        for name, text in {"old.txt": old, "new.txt": new, **(reasons or {})}.items():
            (tmp_path / name).write_text(text, encoding="utf-8")
        given = tmp_path / next(iter(reasons)) if reasons else None
        return compare(tmp_path / "old.txt", tmp_path / "new.txt", tmp_path / output, reasons=given)

    return make


def rows_of(path):
    """Each cell's paragraphs, parted by "/", with underlined words in angle brackets."""

    def shown(paragraph):
        marked = (f"<{s.text}>" if s.underline else s.text for s in paragraph.spans)
        return "".join(marked).replace("><", "")

    (table,) = read_document(path).tables
    return [["/".join(map(shown, paragraphs_of(c.blocks))) for c in row] for row in table.rows[1:]]


@pytest.mark.parametrize("output", ["table.docx", "table.pdf"])
def test_every_sort_of_change(compared, output):
    assert rows_of(compared(output=output)) == [
        ["第一條之一/費用由董事會另定之。", "本條新增", "<本條新增。>"],
        [
            "第二條/客戶應於<七>日內提出下列文件：/一、申請書。/本款刪除/<前項文件得以電子方式傳送。>",
            "第二條/客戶應於<五>日內提出下列文件：/一、申請書。/<二、印鑑卡正本。>/本項新增",
            "",
        ],
        ["本條刪除", "第三條/實體債券應親自送達。", "<本條刪除。>"],
        [
            "<第三條>/本辦法自公告日施行。",
            "<第四條>/本辦法自公告日施行。",
            "條次變更，內容未修正。",
        ],
    ]


@pytest.mark.parametrize(
    ("old", "new", "row"),
    [
        (
            "ข้อ 1 ชื่อระเบียบ\nข้อ 2 ต้องแจ้งภายในห้าวัน",
            "ข้อ 1 ชื่อระเบียบ\nข้อ 2 ต้องแจ้งภายในเจ็ดวัน\nข้อ 3 ค่าธรรมเนียม",
            ["ข้อ 2 ต้องแจ้งภายใน<เจ็ด>วัน", "ข้อ 2 ต้องแจ้งภายใน<ห้า>วัน", "x"],
        ),
        (
            "ماده ۱- مهلت ثبت ۴ روز است.\nماده ۲- کارمزد ندارد.",
            "ماده ۱- مهلت ثبت ۵ روز است.",
            ["ماده ۱- مهلت ثبت <۵> روز است.", "ماده ۱- مهلت ثبت <۴> روز است.", "x"],
        ),
    ],
)
def test_thai_and_persian_tables_pass_our_own_check(compared, old, new, row):
    path = compared(old, new, reasons={"reasons.txt": "*: x"})
    assert rows_of(path)[0] == row
    assert [f for f in check(path).findings if f.rule in ("amendment", "numbering")] == []


def test_a_moved_article_is_renumbered_and_not_deleted(compared):
    texts = ["本辦法依章程訂定。", "費用由董事會另定之。", "實體債券應親自送達。"]
    old, new = (
        "\n".join(f"第{n}條 {texts[i]}" for n, i in zip("一二三", order, strict=True))
        for order in ((0, 1, 2), (2, 0, 1))
    )
    assert [row[2] for row in rows_of(compared(old, new))] == ["條次變更，內容未修正。"] * 3


@pytest.mark.parametrize(
    "reasons",
    [
        {"r.yaml": "第 2 條: 延長期限。\nold 3: 已無實體。"},
        {"r.csv": "條次,說明\n2,延長期限。\nold 第三條,已無實體。"},
        {"r.txt": "第二條：延長期限。\n\nold 3: 已無實體。"},
    ],
)
def test_reasons(compared, reasons):
    found = [row[2] for row in rows_of(compared(reasons=reasons))]
    assert found[1:3] == ["延長期限。", "<本條刪除。>/已無實體。"]


def test_a_reason_for_an_unchanged_article_is_a_mistake(compared, tmp_path):
    with pytest.raises(DataError, match=r"r\.yaml:2: 第一條: is not an article that changed"):
        compared(reasons={"r.yaml": "2: 延長。\n第一條: 修正。"})
    assert not (tmp_path / "table.docx").exists()


def test_equal_versions_say_so(compared):
    page = compared(new=OLD.replace(" ", "\n"), output="table.html").read_text(encoding="utf-8")
    assert "並無不同" in page


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"output": "table.xlsx"}, "must end in one of"),
        ({"new": "ข้อ 1 ชื่อระเบียบ"}, "is in Chinese but"),
        ({"old": "Article 1 Name"}, "is not in Thai, Chinese or Persian"),
        ({"new": NEW.replace("七", "\ufffd")}, "Not read: characters lost"),
    ],
)
def test_refusals(compared, changes, message):
    with pytest.raises(TermsheetError, match=message):
        compared(**changes)


def test_a_version_is_never_overwritten(compared):
    path = compared()
    with pytest.raises(TermsheetError, match="is one of the two versions"):
        compare(path, path, path)
