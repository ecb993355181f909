#pragma once

#include "core/model/result.h"

#include <QStringList>

#include <map>
#include <optional>
#include <vector>

namespace vb {

/// `Key = field, field;`
struct EdsEntry {
    QString key;
    int line = 0;
    /// Without quotation marks. Neighbouring strings are joined, and a nest in braces is one field.
    QStringList fields;

    /// Empty beyond the last field.
    QString text(qsizetype index) const { return fields.value(index).trimmed(); }
};

/// By lower-case section name, each in the order of the file.
using EdsSections = std::map<QString, std::vector<EdsEntry>>;

/// `name` is for error messages. A mistake in a section that is not `needed` only ends that section, and is added to
/// `passedOver`.
Result<EdsSections> parseEdsSections(const QString& text, const QString& name, const QStringList& needed,
                                     QStringList& passedOver);

/// Decimal, 0x, 0b or floating point. Always finite.
std::optional<double> edsNumber(QStringView text);

Failure edsError(const QString& name, int line, const QString& problem);

} // namespace vb
