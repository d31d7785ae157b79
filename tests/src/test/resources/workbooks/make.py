"""Writes the workbooks in this folder with other people's programs. The figures are made up.

Needs openpyxl, xlsxwriter, xlwt, LibreOffice, and R with openxlsx. Calculated, each workbook
holds the tables of ../cases/inputs/uncalculated-formula/right, or the pings below.
"""

import csv
import datetime
import shutil
import subprocess
import tempfile
from pathlib import Path

import openpyxl
import xlsxwriter
import xlwt
from openpyxl.utils.datetime import CALENDAR_MAC_1904

HERE = Path(__file__).parent
RIGHT = HERE / "../cases/inputs/uncalculated-formula/right"
CATCH = "catch_survey_data"


def cell(text):
    try:
        return float(text)
    except ValueError:
        return text


def tables():
    return {
        name: [
            [cell(text) for text in row]
            for row in csv.reader((RIGHT / f"{name}.csv").open())
        ]
        for name in (CATCH, "inputtests", "AlternativeQuotas")
    }


def with_formulas():
    """Every catch is a sum of two fleets' catches, which stand in further columns."""
    sheets = tables()
    sheets[CATCH][0] += ["north", "south"]
    for number, row in enumerate(sheets[CATCH][1:], start=2):
        row += [row[1] - 1000, 1000]
        row[1] = f"=G{number}+H{number}"
    return sheets


def by_openpyxl(name, sheets, change=None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    if change:
        change(book)
    book.save(HERE / name)


def by_xlsxwriter(name, sheets, change=None):
    with xlsxwriter.Workbook(HERE / name) as book:
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
        if change:
            change(book.get_worksheet_by_name(CATCH))


def by_xlwt(name, sheets):
    book = xlwt.Workbook()
    for title, rows in sheets.items():
        sheet = book.add_sheet(title)
        for number, row in enumerate(rows):
            for column, value in enumerate(row):
                is_formula = str(value).startswith("=")
                sheet.write(
                    number, column, xlwt.Formula(value[1:]) if is_formula else value
                )
    book.save(HERE / name)


def by_libreoffice(source, *names):
    for name in names:
        ending = Path(name).suffix
        with tempfile.TemporaryDirectory() as out:
            command = [
                "soffice",
                "--headless",
                "--convert-to",
                ending[1:],
                "--outdir",
                out,
            ]
            subprocess.run([*command, HERE / source], check=True)
            shutil.copy(Path(out, source).with_suffix(ending), HERE / name)


def without_calculation_mark(book):
    book.calculation = None


def give_values(sheet):
    for number, row in enumerate(tables()[CATCH][1:], start=2):
        sheet.write_formula(f"B{number}", f"=G{number}+H{number}", None, row[1])


def as_array(sheet):
    sheet.write_array_formula("B2:B8", "{=G2:G8+H2:H8}")


def empty_text(book):
    book[CATCH].append([2023, '=IF(G9="","",G9)'])


def date_formula(book):
    book[CATCH]["B8"] = "=DATE(2022,6,1)"
    book[CATCH]["B8"].number_format = "yyyy-mm-dd"


def hide(book):
    book[CATCH].row_dimensions[4].hidden = True
    book[CATCH].row_dimensions[5].hidden = True
    book[CATCH].column_dimensions["E"].hidden = True
    book["inputtests"].sheet_state = "hidden"


def merge(book):
    book[CATCH].merge_cells("C7:C8")


def pings_from_1904(name, number_format):
    """Four hourly pings on 15 June 2021, whose times are formulas."""

    def change(book):
        book.epoch = CALENDAR_MAC_1904
        for number in range(2, 6):
            book["vms_pings"][f"F{number}"] = datetime.date(2021, 6, 15)
            book["vms_pings"][f"B{number}"].number_format = number_format

    rows = [["A1", f"=F{n}+{n}/24", 40.015, -70.52, 3] for n in range(2, 6)]
    sheets = {
        "vms_pings": [
            ["permit", "time", "latitude", "longitude", "speed", "sailed"],
            *rows,
        ],
        "net_widths": [["permit", "width"], ["A1", 40]],
    }
    by_openpyxl(name, sheets, change)
    by_libreoffice(name, name, name.replace(".xlsx", ".xls"))


by_openpyxl("openpyxl-formulas.xlsx", with_formulas())
by_openpyxl(
    "openpyxl-formulas-unmarked.xlsx", with_formulas(), without_calculation_mark
)
by_xlsxwriter("xlsxwriter-formulas.xlsx", with_formulas())
by_xlsxwriter("xlsxwriter-array-formula.xlsx", with_formulas(), as_array)
by_xlsxwriter("xlsxwriter-given-values.xlsx", with_formulas(), give_values)
by_xlwt("xlwt-formulas.xls", with_formulas())
by_xlwt("xlwt-values.xls", tables())
by_libreoffice("xlsxwriter-formulas.xlsx", "libreoffice-kept-zeros.xlsx")
by_libreoffice("xlsxwriter-formulas.xlsx", "libreoffice-kept-zeros.xls")
by_openpyxl("openpyxl-hidden.xlsx", tables(), hide)
by_libreoffice(
    "openpyxl-hidden.xlsx", "libreoffice-hidden.xlsx", "libreoffice-hidden.xls"
)
for stem, edit in (
    ("calculated", empty_text),
    ("date", date_formula),
    ("merged", merge),
):
    file = f"libreoffice-{stem}.xlsx"
    by_openpyxl(file, with_formulas(), edit)
    by_libreoffice(file, file, file.replace(".xlsx", ".xls"))
by_libreoffice("libreoffice-calculated.xlsx", "libreoffice.ods")
pings_from_1904("libreoffice-1904-dates.xlsx", "yyyy-mm-dd hh:mm")
pings_from_1904("libreoffice-1904-numbers.xlsx", "0.00000")
subprocess.run(["Rscript", "make.R"], cwd=HERE, check=True)
