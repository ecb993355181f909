#include "core/machine/log.h"

#include "core/formats/data_folders.h"
#include "core/formats/files.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>

namespace vb {
namespace {

constexpr qint64 logSizeLimit = 1 << 20;
constexpr qsizetype logLineLimit = 4000;

QDir logFolder() {
    return {dataFolder()};
}

} // namespace

QString withoutSecrets(QString text) {
    for (const char* name : {"VALVEBENCH_PASSWORD", "VALVEBENCH_TOKEN", "PGPASSWORD"})
        if (const QString secret = qEnvironmentVariable(name); !secret.isEmpty())
            text.replace(secret, "***");
    static const QRegularExpression inUrl(R"((://[^\s:/@]*:)\S*@)");
    static const QRegularExpression inOption(R"(((?:password|token)=)[^\s&]+)",
                                             QRegularExpression::CaseInsensitiveOption);
    return text.replace(inUrl, "\\1***@").replace(inOption, "\\1***");
}

void logLine(const QString& text) {
    QDir folder = logFolder();
    if (text.isEmpty() || !folder.mkpath("."))
        return;
    if (QFileInfo(folder, "log.txt").size() > logSizeLimit) {
        folder.remove("log.old.txt");
        folder.rename("log.txt", "log.old.txt");
    }
    QFile file(folder.filePath("log.txt"));
    const QString line = withoutSecrets(text.left(4 * logLineLimit)).left(logLineLimit).simplified();
    if (file.open(QIODevice::Append))
        file.write((QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs) + ' ' + line + '\n').toUtf8());
}

QByteArray recentLog() {
    QByteArray text;
    for (const char* name : {"log.old.txt", "log.txt"})
        text += readFile(logFolder().filePath(name), 2 * logSizeLimit).value_or(QByteArray());
    return text;
}

} // namespace vb
