#include "core/formats/archive.h"
#include "core/formats/workbook.h"

#include <QRegularExpression>

namespace vb {

QByteArray WorkbookWriter::nextCell() {
    QByteArray letters;
    for (int rest = ++column_; rest > 0; rest = (rest - 1) / 26)
        letters.prepend(static_cast<char>('A' + (rest - 1) % 26));
    return "<c r=\"" + letters + QByteArray::number(rows_ + 1) + '"';
}

void WorkbookWriter::addNumber(const QString& digits) {
    row_ += nextCell() + "><v>" + digits.toLatin1() + "</v></c>";
}

void WorkbookWriter::addText(const QString& text) {
    const QByteArray start = nextCell();
    if (text.isEmpty())
        return;
    // What XML cannot hold is written as _xHHHH_, and so is an underscore that would be taken for that.
    static const QRegularExpression lookalike("_(?=x[0-9A-Fa-f]{4}_)");
    const QString marked = text.toHtmlEscaped().replace(lookalike, "_x005F_");
    QString escaped;
    for (const QChar each : marked) {
        if ((each < u' ' && each != u'\n' && each != u'\t') || each.unicode() >= 0xFFFE)
            escaped += QString("_x%1_").arg(static_cast<int>(each.unicode()), 4, 16, QChar('0'));
        else
            escaped += each;
    }
    row_ += start + R"( t="inlineStr"><is><t xml:space="preserve">)" + escaped.toUtf8() + "</t></is></c>";
}

void WorkbookWriter::endRow() {
    sheet_ += "<row r=\"" + QByteArray::number(++rows_) + "\">" + std::exchange(row_, {}) + "</row>";
    column_ = 0;
}

bool WorkbookWriter::isFull() const {
    return rows_ >= workbookRowLimit || sheet_.size() > archiveSizeLimit - (4 << 20);
}

QByteArray WorkbookWriter::packed() const {
    const QByteArray head = R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)";
    const QByteArray schemas = "http://schemas.openxmlformats.org/";
    const QByteArray main = " xmlns=\"" + schemas + "spreadsheetml/2006/main\"";
    const QByteArray relations = schemas + "officeDocument/2006/relationships";
    const auto link = [&](const QByteArray& type, const QByteArray& target) -> QByteArray {
        return head + "<Relationships xmlns=\"" + schemas +
               R"(package/2006/relationships"><Relationship Id="rId1" Type=")" + relations + '/' + type +
               "\" Target=\"" + target + "\"/></Relationships>";
    };
    const auto part = [](const QByteArray& name, const QByteArray& type) -> QByteArray {
        return "<Override PartName=\"" + name +
               R"(" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.)" + type + "+xml\"/>";
    };
    return pack(
        {{"[Content_Types].xml",
          head + "<Types xmlns=\"" + schemas + R"(package/2006/content-types"><Default Extension="rels" )" +
              R"(ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)" +
              part("/xl/workbook.xml", "sheet.main") + part("/xl/worksheets/sheet1.xml", "worksheet") + "</Types>"},
         {"_rels/.rels", link("officeDocument", "xl/workbook.xml")},
         {"xl/_rels/workbook.xml.rels", link("worksheet", "worksheets/sheet1.xml")},
         {"xl/workbook.xml", head + "<workbook" + main + " xmlns:r=\"" + relations +
                                 R"("><sheets><sheet name="Valvebench" sheetId="1" r:id="rId1"/></sheets></workbook>)"},
         {"xl/worksheets/sheet1.xml", head + "<worksheet" + main +
                                          R"(><sheetFormatPr defaultColWidth="20" defaultRowHeight="15"/><sheetData>)" +
                                          sheet_ + "</sheetData></worksheet>"}});
}

} // namespace vb
