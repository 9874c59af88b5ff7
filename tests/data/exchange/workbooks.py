"""Writes the workbooks of WorkbookTest into the current folder, with openpyxl."""
import datetime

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
