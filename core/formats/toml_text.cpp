#include "core/formats/toml_text.h"

namespace vb {

QString tomlString(const QString& text) {
    QString escaped;
    for (const QChar letter : text) {
        if (letter == '"' || letter == '\\')
            escaped += QString('\\') + letter;
        else if (letter == '\n')
            escaped += "\\n";
        else if (letter.category() == QChar::Other_Control)
            escaped += QString("\\u%1").arg(static_cast<int>(letter.unicode()), 4, 16, QChar('0'));
        else
            escaped += letter;
    }
    return '"' + escaped + '"';
}

QString tomlList(const QStringList& texts) {
    QStringList quoted;
    for (const QString& each : texts)
        quoted << tomlString(each);
    return '[' + quoted.join(", ") + ']';
}

} // namespace vb
