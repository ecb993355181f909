#include "core/model/language.h"

#include <QLocale>

namespace vb {

QString preferredLanguage() {
    const QString chosen = qEnvironmentVariable("VALVEBENCH_LANGUAGE");
    return (chosen.isEmpty() ? QLocale::system().uiLanguages().value(0) : chosen)
        .section('_', 0, 0)
        .section('-', 0, 0)
        .toLower();
}

} // namespace vb
