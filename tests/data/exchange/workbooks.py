"""Writes the workbooks of WorkbookTest into the current folder, with openpyxl and by hand."""
import datetime
import gzip
import re
import zipfile

from openpyxl import Workbook


def save(name, **sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(name)


HEADER = ["x (mm)", "y (mm)", "z (mm)"]
save("report.xlsx",
     Notes=[["Measured on the bench"]],
     Array=[["Array B"], [], [None, None, "Position (mm)"], [None, "Name", "X", "Y", "Z", "Weight [dB]", "On"],
            [None, "=first", 1.125, 0, 74.948, 0, True], [], [None, "second", "2", 0, 149.896, -20, False]])
save("two.xlsx", Left=[HEADER, [1, 2, 3]], Right=[HEADER, [4, 5, 6]])
save("date.xlsx", Array=[HEADER, [1, 2, 3], [datetime.date(2024, 5, 1), 2, 3]])
save("formula.xlsx", Array=[HEADER, [1, 2, 3], [1, 2, "=C2*2"]])
save("pulse.xlsx", Scope=[["Time (ns)", "Voltage (V)"]] + [[i / 8, v] for i, v in enumerate([0, 0, 1, -1, 0, 0])])


def by_hand(name, rows, strings=None, styles=None):
    """A workbook as other writers leave it: prefixes, parts under other names, and no addresses."""
    main = 'xmlns:x="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

    def links(**targets):
        return "<Relationships>%s</Relationships>" % "".join(
            f'<Relationship Id="{kind}" Type="{kinds}/{kind}" Target="{to}"/>' for kind, to in targets.items())

    with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("_rels/.rels", links(officeDocument="book/main.xml"))
        book.writestr("book/_rels/main.xml.rels",
                      links(worksheet="../cells.xml", sharedStrings="./Text.xml", styles="styles.xml"))
        book.writestr("book/main.xml", f'<x:workbook {main} xmlns:r="{kinds}"><x:sheets>'
                                       '<x:sheet name="A" r:id="worksheet"/></x:sheets></x:workbook>')
        cells = "".join("<row>%s</row>" % "".join(row) for row in rows)
        sheet = f"<worksheet><sheetData>{cells}</sheetData></worksheet>"
        book.writestr("cells.xml", re.sub(r"<(/?)", r"<\1x:", sheet).replace(">", f" {main}>", 1))
        if strings:
            book.writestr("book/text.xml", f"<sst>{strings}</sst>")
        if styles:
            book.writestr("book/styles.xml", f"<styleSheet>{styles}</styleSheet>")


def cell(value, attributes=""):
    return f"<c {attributes}><v>{value}</v></c>"


def words(*texts):
    return [cell(text, 't="str"') for text in texts]


NAMES = words("x_m", "y_m", "z_m", "weight", "fitted")
ISO_DATE = cell("2024-05-01T00:00:00", 't="d"')
PLACE = [cell(1), cell(2), cell("3.0E0")]
by_hand("bare.xlsx", [NAMES, PLACE + [cell(0.07), ISO_DATE]])
by_hand("runs.xlsx", [[cell(0, 't="s"')] + NAMES[1:], PLACE + [cell(0.07)]],
        strings="<si><r><t>x</t></r><r><t>_m</t></r><rPh><t>ekkusu</t></rPh></si>" + "<si><t>&amp;</t></si>" * 110_000)
FORMATS = ('<numFmts><numFmt numFmtId="164" formatCode="0.0\\ %"/><numFmt numFmtId="165" formatCode="0&quot;%&quot;"/>'
           '</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>'
           '<cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>')
by_hand("percent.xlsx", [NAMES, PLACE + [cell(0.07, 's="1"')]], styles=FORMATS)
by_hand("percent-sign.xlsx", [NAMES[:3] + words("weight (%)"), PLACE + [cell(7, 's="2"')]], styles=FORMATS)
by_hand("iso-date.xlsx", [NAMES, PLACE + [cell(1)], PLACE + [ISO_DATE]])
with open("bare.xlsx", "rb") as plain, gzip.open("bare.xlsx.gz", "wb") as packed:
    packed.write(plain.read())
FIRST_ROWS = [words(*HEADER), PLACE]
by_hand("date-mended.xlsx", FIRST_ROWS + [[cell(1.5, 's="1"')] + PLACE[1:]],
        styles='<cellXfs><xf/><xf numFmtId="2"/></cellXfs>')
by_hand("formula-mended.xlsx", FIRST_ROWS + [PLACE[:2] + ["<c><f>C2*2</f><v>6</v></c>"]])
