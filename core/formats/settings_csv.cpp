#include "core/formats/settings_csv.h"

#include "core/model/units.h"

namespace vb {
namespace {

QString csvCell(QString text) {
    const auto number = parseNumber(text);
    if (!text.isEmpty() && QStringView(u"=+-@\t\r'").contains(text[0]) && !(number && number->unit.isEmpty()))
        text.prepend('\'');
    const bool needsQuotes =
        std::ranges::any_of(text, [](QChar each) { return QStringView(u",;\"\r\n").contains(each); });
    return needsQuotes ? '"' + text.replace('"', "\"\"") + '"' : text;
}

} // namespace

QByteArray settingsCsv(const Readings& readings) {
    QString text = "key,value,unit\n";
    for (const auto& [parameter, reading] : readings.items)
        if (reading && parameter->role == Role::Setting)
            text += QStringList{parameter->key, csvCell(parameter->quantity.format(*reading)),
                                csvCell(parameter->quantity.unit)}
                        .join(',') +
                    '\n';
    return text.toUtf8();
}

} // namespace vb
