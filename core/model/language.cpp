#include "core/model/language.h"

#include <QLocale>
#include <QTranslator>

namespace vb {

QString preferredLanguage() {
    const QString chosen = qEnvironmentVariable("VALVEBENCH_LANGUAGE");
    return (chosen.isEmpty() ? QLocale::system().uiLanguages().value(0) : chosen)
        .section('_', 0, 0)
        .section('-', 0, 0)
        .toLower();
}

QString germanDeviceText(const QString& english) {
    static QTranslator german;
    static const bool isLoaded = german.load(":/i18n/devices_de");
    const QString text = isLoaded ? german.translate("Devices", qUtf8Printable(english)) : QString();
    return text.isEmpty() ? english : text;
}

} // namespace vb
