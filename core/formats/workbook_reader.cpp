#include "core/formats/archive.h"
#include "core/formats/table.h"
#include "core/formats/workbook.h"
#include "core/formats/xml.h"

#include <QDateTime>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace vb {
namespace {

enum class CellFormat : std::uint8_t { Number, Percent, Date };

CellFormat cellFormatOf(int id, QString code) {
    static const QRegularExpression literal(R"("[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|General)",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression dateLetter("[dmyhs]", QRegularExpression::CaseInsensitiveOption);
    code.remove(literal);
    if (id == 9 || id == 10 || code.contains('%'))
        return CellFormat::Percent;
    return (id >= 14 && id <= 22) || (id >= 45 && id <= 47) || code.contains(dateLetter) ? CellFormat::Date
                                                                                         : CellFormat::Number;
}

/// From 0 for "A7".
qsizetype columnOfCell(QStringView reference) {
    qsizetype column = 0;
    for (const QChar each : reference.left(4))
        if (each >= u'A' && each <= u'Z')
            column = column * 26 + (each.unicode() - u'A' + 1);
    return column - 1;
}

/// Reads an element to its end: the text of its `t` and `v`, without phonetic hints.
QString textWithin(QXmlStreamReader& xml) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    QString text;
    bool hasFormula = false;
    bool hasValue = false;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        depth -= xml.isEndElement() ? 1 : 0;
        if (!xml.isStartElement())
            continue;
        if (xml.name() == u"t" || xml.name() == u"v") {
            text += xml.readElementText();
            hasValue = true;
        } else if (xml.name() == u"rPh" || xml.name() == u"f") {
            hasFormula = hasFormula || xml.name() == u"f";
            xml.skipCurrentElement();
        } else if (++depth > xmlDepthLimit) {
            xml.raiseError(Msg::tr("It is nested too deeply."));
        }
    }
    if (hasFormula && !hasValue)
        return "#N/A";
    if (!text.contains(u"_x"))
        return text;
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        plain += text.sliced(done, match.capturedStart() - done) + QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return plain + text.sliced(done);
}

class WorkbookReader {
public:
    WorkbookReader(Archive files, QString name) : files_(std::move(files)), name_(std::move(name)) {}

    Result<QString> read() {
        const auto book = smallPart("xl/workbook.xml");
        VB_TRY(book);
        const auto links = smallPart("xl/_rels/workbook.xml.rels");
        VB_TRY(links);
        epoch_ = book->child(u"workbookPr").flag(u"date1904") ? QDate(1904, 1, 1) : QDate(1899, 12, 30);
        VB_TRY(readFormats());
        VB_TRY(scan("xl/sharedStrings.xml", [this](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                strings_ << textWithin(xml);
        }));
        hasDecimalCommas_ = std::ranges::any_of(strings_, isCommaNumber);
        std::map<QString, QString> parts;
        for (const XmlElement& link : links->children)
            parts[link[u"Id"]] = link[u"Target"].startsWith('/') ? link[u"Target"].sliced(1) : "xl/" + link[u"Target"];
        for (const XmlElement& sheet : book->child(u"sheets").children) {
            if (sheet[u"state"].contains("hidden", Qt::CaseInsensitive))
                continue;
            VB_TRY(scan(parts[sheet[u"id"]], [this](QXmlStreamReader& xml) { takeElement(xml); }));
            if (!text_.isEmpty())
                return text_ + '\n';
            row_ = 0;
        }
        return usageError(Msg::tr("%1 has no sheet with anything in it.").arg(name_));
    }

private:
    static bool isCommaNumber(const QString& text) {
        static const QRegularExpression number(R"(\A\s*[-+]?[\d.]+,\d)");
        return number.match(text).hasMatch();
    }

    Result<XmlElement> smallPart(const QString& part) {
        if (!files_.contains(part))
            return usageError(Msg::tr("%1 is not an Excel workbook. Save it as .xlsx or as CSV.").arg(name_));
        VB_TRY(checkXmlSize(files_.at(part), name_, marks_));
        return parseXml(files_.at(part), name_ + ", " + part);
    }

    Result<> readFormats() {
        if (!files_.contains("xl/styles.xml"))
            return {};
        return smallPart("xl/styles.xml").map([this](const XmlElement& styles) {
            std::map<int, CellFormat> own;
            for (const XmlElement& each : styles.child(u"numFmts").children)
                own[each[u"numFmtId"].toInt()] = cellFormatOf(0, each[u"formatCode"].left(255));
            for (const XmlElement& each : styles.child(u"cellXfs").children) {
                const int id = each[u"numFmtId"].toInt();
                formats_.push_back(own.contains(id) ? own.at(id) : cellFormatOf(id, {}));
            }
        });
    }

    /// Calls `take` at the start of each element. A part is read once, however often it is named.
    Result<> scan(const QString& part, const std::function<void(QXmlStreamReader&)>& take) {
        const auto file = files_.extract(part);
        if (!file)
            return {};
        QXmlStreamReader xml(file.mapped());
        for (int depth = 0; !xml.atEnd();) {
            xml.readNext();
            if (xml.isStartElement()) {
                ++depth;
                take(xml);
            }
            depth -= xml.isEndElement() ? 1 : 0;
            if (xml.isDTD())
                xml.raiseError(Msg::tr("A document type declaration is not allowed."));
            else if (depth > xmlDepthLimit)
                xml.raiseError(Msg::tr("It is nested too deeply."));
        }
        return xml.hasError() ? usageError(QString("%1, %2: %3").arg(name_, part, xml.errorString())) : Result<>();
    }

    void takeElement(QXmlStreamReader& xml) {
        const QXmlStreamAttributes attributes = xml.attributes();
        const QStringView place = attributes.value("r");
        if (xml.name() == u"row") {
            row_ = std::max<qsizetype>(place.toInt(), row_ + 1);
            column_ = -1;
        } else if (xml.name() == u"c") {
            column_ = std::max(columnOfCell(place), column_ + 1);
            const QString text = cellText(textWithin(xml), attributes.value("t"), attributes.value("s").toUInt());
            if (text.isEmpty())
                return;
            if (row_ > workbookRowLimit || column_ >= tableColumnLimit || text_.size() + text.size() > tableSizeLimit)
                xml.raiseError(Msg::tr("It has more than the limits of %1 rows, %2 columns or %3 MB of text.")
                                   .arg(workbookRowLimit)
                                   .arg(tableColumnLimit)
                                   .arg(tableSizeLimit >> 20));
            else
                put(text);
        }
    }

    QString cellText(const QString& value, QStringView type, std::size_t style) {
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        if (type == u"s")
            return isNumber ? strings_.value(value.toInt()) : QString();
        hasDecimalCommas_ = hasDecimalCommas_ || (!isNumber && isCommaNumber(value));
        if (!isNumber || !std::isfinite(number) || !(type.isEmpty() || type == u"n"))
            return value;
        const CellFormat format = style < formats_.size() ? formats_[style] : CellFormat::Number;
        if (format == CellFormat::Date && number >= 0 && number < 1e6) {
            const QDateTime date = epoch_.startOfDay(Qt::UTC).addMSecs(std::llround(number * 86'400'000));
            return date.toString(number < 1 ? "HH:mm:ss.zzz" : "yyyy-MM-dd HH:mm:ss.zzz");
        }
        // A spreadsheet keeps 15 digits. The rest is the noise of binary fractions.
        QString digits = QString::number(format == CellFormat::Percent ? 100 * number : number, 'g', 15);
        // Beside texts with decimal commas, 1.234 would be read as thousands.
        if (hasDecimalCommas_ && digits.lastIndexOf('.') == digits.size() - 4 && digits.contains('.'))
            digits += '0';
        return format == CellFormat::Percent ? digits + " %" : digits;
    }

    void put(QString text) {
        if (row_ > writtenRow_) {
            text_ += QString(row_ - writtenRow_, '\n');
            writtenRow_ = row_;
            writtenColumn_ = 0;
        }
        text_ += QString(std::max<qsizetype>(column_ - std::exchange(writtenColumn_, column_), 0), '\t');
        static const QRegularExpression special(R"([\t\r\n",;]|\A\s|\s\z)");
        text_ += text.contains(special) ? '"' + text.replace('"', "\"\"") + '"' : text;
    }

    Archive files_;
    QString name_;
    qsizetype marks_ = 0;
    QDate epoch_;
    QStringList strings_;
    std::vector<CellFormat> formats_;
    bool hasDecimalCommas_ = false;
    QString text_;
    /// Rows count from 1, and columns from 0.
    qsizetype row_ = 0;
    qsizetype column_ = -1;
    qsizetype writtenRow_ = 1;
    qsizetype writtenColumn_ = 0;
};

} // namespace

Result<QString> workbookAsText(const QByteArray& bytes, const QString& name) {
    auto files = unpack(bytes);
    if (!files)
        return about(name, files.error());
    return WorkbookReader(std::move(*files), name).read();
}

} // namespace vb
