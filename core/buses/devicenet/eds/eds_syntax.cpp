#include "core/buses/devicenet/eds/eds_syntax.h"

#include <QStringTokenizer>

#include <cmath>
#include <utility>

namespace vb {
namespace {

/// Bounds the memory that a file of nothing but commas can claim.
constexpr int edsFieldLimit = 2'000'000;

class EdsScanner {
public:
    /// Lines must end in LF.
    EdsScanner(QStringView text, QString name) : rest_(text), name_(std::move(name)) {}

    Result<EdsSections> sections(const QStringList& needed, QStringList& passedOver) {
        bool isNeeded = true;
        EdsSections all;
        std::vector<EdsEntry>* section = nullptr;
        while (skipBlanks()) {
            if (take(u';'))
                continue;
            if (take(u'[')) {
                const QString title = takeUntil(u"]\n").toString().simplified().toLower();
                if (!take(u']'))
                    return failure(line_, Msg::tr("the section's name has no closing bracket."));
                section = &all[title];
                isNeeded = needed.contains(title);
                continue;
            }
            if (section == nullptr)
                return failure(line_, Msg::tr("this is not an EDS file, which starts with a section such as [File]."));
            const Result<> read = readEntry(*section);
            if (read)
                continue;
            if (isNeeded || fieldCount_ > edsFieldLimit || passedOver.size() == mostMistakes)
                return Failure(read.error());
            passedOver << read.error().message;
            while (skipBlanks() && !rest_.startsWith(u'['))
                takeUntil(u"\n");
        }
        return all;
    }

private:
    static constexpr int mostMistakes = 20;

    Result<> readEntry(std::vector<EdsEntry>& section) {
        EdsEntry entry{.key = takeUntil(u"=;$\n").trimmed().toString(), .line = line_};
        if (!skipBlanks() || !take(u'=') || entry.key.isEmpty())
            return failure(entry.line, Msg::tr("an entry of the form Key = value; is expected."));
        VB_TRY(readFields(entry));
        section.push_back(std::move(entry));
        return {};
    }
    Failure failure(int line, const QString& problem) const { return edsError(name_, line, problem); }

    bool take(QChar letter) {
        if (!rest_.startsWith(letter))
            return false;
        rest_ = rest_.sliced(1);
        return true;
    }

    /// `stops` must include the line feed, so that the line count stays right.
    QStringView takeUntil(QStringView stops) {
        qsizetype size = 0;
        while (size < rest_.size() && !stops.contains(rest_[size]))
            ++size;
        const QStringView taken = rest_.first(size);
        rest_ = rest_.sliced(size);
        return taken;
    }

    /// Skips comments too. False at the end of the text.
    bool skipBlanks() {
        while (!rest_.isEmpty()) {
            const QChar next = rest_.front();
            if (next == u'$') {
                takeUntil(u"\n");
                continue;
            }
            // Control characters include the end-of-file mark of DOS editors.
            if (!next.isSpace() && next.unicode() >= 0x20)
                return true;
            line_ += next == u'\n' ? 1 : 0;
            rest_ = rest_.sliced(1);
        }
        return false;
    }

    /// From after the opening quotation mark. An unknown escape stays as written, as in a Windows path.
    Result<> appendString(QString& field) {
        for (;;) {
            field += takeUntil(u"\"\\\n");
            if (take(u'"'))
                return {};
            if (!take(u'\\'))
                return failure(line_, Msg::tr("a text has no closing quotation mark."));
            if (take(u'n'))
                field += u'\n';
            else if (take(u't'))
                field += u'\t';
            else if (take(u'"'))
                field += u'"';
            else {
                take(u'\\');
                field += u'\\';
            }
        }
    }

    Result<> readFields(EdsEntry& entry) {
        QString field;
        int depth = 0;
        int pieces = 0;
        bool wasWord = false;
        while (skipBlanks() && !rest_.startsWith(u'=') && !rest_.startsWith(u'[')) {
            const bool afterWord = std::exchange(wasWord, false);
            const bool isLast = take(u';');
            ++pieces;
            if (isLast && depth != 0)
                return failure(entry.line, Msg::tr("the braces of %1 do not match.").arg(entry.key.left(40)));
            if (isLast || (depth == 0 && take(u','))) {
                if (++fieldCount_ > edsFieldLimit)
                    return failure(line_, Msg::tr("the file has more than %1 fields.").arg(edsFieldLimit));
                entry.fields << std::exchange(field, {});
                if (isLast)
                    return {};
            } else if (take(u'{')) {
                ++depth;
            } else if (take(u'}')) {
                --depth;
            } else if (take(u',')) {
                field += u',';
            } else if (rest_.startsWith(u'"') || rest_.startsWith(u"L\"")) {
                take(u'L');
                take(u'"');
                VB_TRY(appendString(field));
            } else {
                // Two numbers with no comma between them must not read as one.
                if (afterWord)
                    field += u' ';
                field += takeUntil(u",;={}\"$\n").trimmed();
                wasWord = true;
            }
        }
        // The only thing between two equals signs is the next key.
        if (pieces == 1 && wasWord && rest_.startsWith(u'='))
            return failure(
                entry.line,
                Msg::tr("%1 has no value. This is a template that has not been filled in; ask the vendor for the "
                        "device's EDS file.")
                    .arg(entry.key.left(40)));
        return failure(entry.line, Msg::tr("%1 does not end with a semicolon.").arg(entry.key.left(40)));
    }

    QStringView rest_;
    QString name_;
    int line_ = 1;
    int fieldCount_ = 0;
};

} // namespace

Result<EdsSections> parseEdsSections(const QString& text, const QString& name, const QStringList& needed,
                                     QStringList& passedOver) {
    const QString unified = QString(text).replace("\r\n", "\n").replace('\r', '\n');
    int number = 0;
    for (const QStringView line : QStringTokenizer(unified, u'\n')) {
        ++number;
        if (line.trimmed().startsWith(u"[FileInfo]", Qt::CaseInsensitive))
            return edsError(name, number,
                            Msg::tr("this is a CANopen EDS file. Ask the vendor for the one for DeviceNet."));
    }
    return EdsScanner(unified, name).sections(needed, passedOver);
}

std::optional<double> edsNumber(QStringView text) {
    const bool isNegative = text.startsWith(u'-');
    const QStringView digits = text.sliced(isNegative ? 1 : 0);
    const bool isHex = digits.startsWith(u"0x", Qt::CaseInsensitive);
    bool ok = false;
    const double number =
        isHex || digits.startsWith(u"0b", Qt::CaseInsensitive)
            ? static_cast<double>(digits.sliced(2).toULongLong(&ok, isHex ? 16 : 2)) * (isNegative ? -1 : 1)
            : text.toDouble(&ok);
    return ok && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

Failure edsError(const QString& name, int line, const QString& problem) {
    return usageError(Msg::tr("%1, line %2: %3").arg(name, QString::number(line), problem));
}

} // namespace vb
