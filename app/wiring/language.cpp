#include "app/wiring/language.h"

#include "core/model/language.h"

#include <QFile>
#include <QLibraryInfo>
#include <QTranslator>

namespace vb {

void installLanguage() {
    const QString language = preferredLanguage();
    if (!QFile::exists(QString(":/i18n/valvebench_%1.qm").arg(language)))
        return;
    for (const QString& stem : {QString(":/i18n/valvebench_"), QString(":/i18n/devices_"),
                                QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_"}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(stem + language))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace vb
