import csv
import gzip
import io
import json
from datetime import UTC, datetime, timedelta, timezone

import pytest
from hypothesis import given
from hypothesis import strategies as st

from credlens.errors import BadInputError
from credlens.ingest import formats, values
from credlens.ingest.source import Options, Source
from credlens.ingest.times import parse_time
from credlens.records import Post

CLEAN = "post_id,account_id,created_at,text\n1,josé,2024-03-04T10:00:00Z,Café olé\n2,bo,2024-03-25T11:30:00Z,hi\n"
POSTS = [Post("other", "1", "josé", 1709546400, text="Café olé"), Post("other", "2", "bo", 1711366200, text="hi")]
AS_JSON = [json.dumps(row) for row in csv.DictReader(io.StringIO(CLEAN))]


def dated(first, second):
    return CLEAN.replace("2024-03-04T10:00:00Z", first).replace("2024-03-25T11:30:00Z", second)


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        (tmp_path / "file").write_bytes(content if isinstance(content, bytes) else content.encode())
        source = Source(tmp_path / "file", Options(**options))
        return [record for batch in formats.read(source) for record in batch.records], source

    return read


SAVED = {
    "gzipped": gzip.compress(CLEAN.encode()),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "Excel's Unicode text": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-le"),
    "Windows-1252": CLEAN.encode("cp1252"),
    "one stray byte": CLEAN.encode().replace("olé".encode(), b"ol\xe9"),
    "decomposed accents": CLEAN.replace("é", "e\u0301"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "semicolons": "sep=;\n" + CLEAN.replace(",", ";"),
    "spaces": CLEAN.replace(",", " , "),
    "headers as words": CLEAN.replace("post_id,account_id,created_at", "Post ID,accountId,CREATED-AT"),
    "headers in capitals": CLEAN.replace("post_id,account_id,created_at", "POSTID,ACCOUNTID,CREATEDAT"),
    "a title": "My posts, March\nExported: today\n\n" + CLEAN,
    "empty rows": CLEAN.replace("\n2", "\n\n  \n,,,\n2") + ",,,\n\n",
    "totals": CLEAN + "Total,2,,\n",
    "a code fence": f"```csv\n{CLEAN}```\n",
    "two files joined": CLEAN.replace("\n2", "\npost_id,account_id,created_at,text\n2"),
    "ids from a data frame": CLEAN.replace("\n1,", "\n1.0,"),
    "day first": dated("04/03/2024 10:00", "25/03/2024 11:30"),
    "month first": dated("3/4/24 10:00 AM", "3/25/24 11:30 AM"),
    "dotted dates": dated("04.03.2024 10:00", "25.03.2024 11:30"),
    "seconds and milliseconds": dated("1709546400", "1711366200000"),
    "spreadsheet days": dated("45355.4166666667", "45376.4791666667"),
    "X's and mail's dates": dated("Mon Mar 04 10:00:00 +0000 2024", "25 Mar 2024 07:30:00 EDT"),
    "offsets": dated("2024-03-04 15:30:00+0530", "25 March 2024 12:30 GMT+1"),
    "zones by name": dated("2024-03-04 15:30:00 IST", "2024-03-25 08:30:00 BRT"),
    "JSON Lines": "\n".join(AS_JSON),
    "a JSON list": json.dumps([json.loads(row) for row in AS_JSON], indent=2),
}


@pytest.mark.parametrize("saved", SAVED)
def test_a_file_as_people_save_it_reads_like_a_clean_one(read, saved):
    records, source = read(SAVED[saved])
    assert (records, source.faults) == (POSTS, [])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (dated("04/03/2024", "05/03/2024"), "line 2: created_at '04/03/2024' could be day/month.*--day-first"),
        (CLEAN.replace("post_id", "id"), "looks like a table of posts, but lacks post_id"),
        (CLEAN.replace("Café", '"Café'), "line 2: a quote opens here"),
        (CLEAN.replace("text", "post_id"), "post_id appears twice"),
        (CLEAN.replace("é", "e").replace("hi", "凡临咀贿").encode("gbk"), "--encoding"),
        (gzip.compress(CLEAN.encode())[:-12], "cut short"),
        (gzip.compress(b"a" * 80_000_000), "unpacks to over 500 times"),
        (b"PK\x03\x04rest", "Excel workbook"),
        ("", "empty"),
        ("colour,size\nred,1\n", "not a known kind"),
        ('{"a":' * 5000, "nested too deeply"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "bytes",
)
def test_a_file_that_cannot_be_read_names_the_cause(read, content, cause):
    with pytest.raises(BadInputError, match=cause):
        read(content)


def test_options_settle_what_is_ambiguous(read):
    content = dated("04/03/2024 10:00", "05/03/2024").replace("é", "ж").encode("cp1251")
    records, _ = read(content, day_first=True, encoding="cp1251")
    assert (records[0].account_id, records[0].created_at) == ("josж", 1709546400)


def test_a_bad_row_is_reported_by_its_line_and_costs_only_itself(read):
    records, source = read(CLEAN + '3,c,,"two\nlines"\n4,,,\n5,e,soon,\n1.23457E+18,f,,\n7,g,,a,b\n')
    assert [record.post_id for record in records] == ["1", "2", "3"]
    assert sorted(source.faults) == [
        "line 6: account_id is empty",
        "line 7: created_at 'soon' is not a date",
        "line 8: post_id '1.23457E+18' was rounded by a spreadsheet: export the column as text",
        "line 9: 5 cells under 4 columns; is a ',' unquoted?",
    ]


def test_a_note_may_open_a_quote_that_it_never_closes(read):
    written = ['"Never closed', '"Two\nlines"', '"Yes" and "no"', '"Quoted ""whole"""']
    rows = "".join(f"{n}\t{n}\t{words}\tNOT_MISLEADING\n" for n, words in enumerate(written))
    records, _ = read(f"noteId\ttweetId\tsummary\tclassification\n{rows}")
    assert [record.text for record in records] == ['"Never closed', "Two\nlines", '"Yes" and "no"', 'Quoted "whole"']


def test_in_any_other_table_a_quoted_cell_keeps_its_tabs(read):
    assert read('post_id\ttext\taccount_id\n1\t"a\tb\nc"\tida\n')[0][0].text == "a\tb\nc"


def test_a_broken_json_line_costs_only_itself(read):
    records, source = read(f'{AS_JSON[0]}\n{{"post_id": \n{AS_JSON[1]}\n')
    assert records == POSTS
    assert [fault[:22] for fault in source.faults] == ["line 2: not valid JSON"]


@pytest.mark.parametrize("cell", ["1234", "1,234", "1.234", "1 234", "1\u00a0234", "1234.0", "1.234e3", "１２３４"])
def test_a_count_reads_the_same_in_every_spelling(cell):
    assert values.count(cell) == 1234


@given(st.datetimes(datetime(1975, 1, 1), datetime(2100, 1, 1), timezones=st.just(UTC)), st.integers(-11, 12))  # noqa: DTZ001
def test_a_time_survives_any_zone_and_spelling(moment, hours):
    moment = moment.replace(microsecond=0).astimezone(timezone(timedelta(hours=hours)))
    spellings = [moment.isoformat(), f"{moment:%a, %d %b %Y %H:%M:%S %z}", str(int(moment.timestamp()))]
    assert {parse_time(spelling) for spelling in spellings} == {moment.timestamp()}


@given(st.text(max_size=30) | st.from_regex(r"[\d/.:TZe+ -]{1,25}", fullmatch=True))
def test_any_cell_is_a_time_or_a_named_fault(cell):
    try:
        assert -6e9 < (parse_time(cell) or 0) < 8e9
    except ValueError as error:
        assert "date" in str(error) or "day/month" in str(error)


@given(
    texts=st.lists(
        st.text(st.characters(categories=["L", "P", "Zs"], include_characters='\n",;\t')), min_size=1, max_size=5
    ),
    separator=st.sampled_from(",;\t|"),
)
def test_any_text_survives_any_separator(read, texts, separator):
    content = io.StringIO()
    writer = csv.writer(content, delimiter=separator)
    writer.writerows([("post_id", "account_id", "text"), *((n, "a", text) for n, text in enumerate(texts))])
    assert [record.text for record in read(content.getvalue())[0]] == [values.text(text) for text in texts]
