#include "core/formats/files.h"

#include <QFile>
#include <QFileInfo>
#include <QStringDecoder>

namespace vb {

Result<QByteArray> readFile(const QString& path, qint64 limit) {
    QFile file(path);
    if (const QFileInfo info(path); info.exists() && !info.isFile())
        return usageError(Msg::tr("Cannot read %1: it is not a regular file.").arg(path));
    if (!file.open(QIODevice::ReadOnly))
        return usageError(Msg::tr("Cannot read %1: %2.").arg(path, file.errorString()));
    if (file.size() > limit)
        return usageError(Msg::tr("%1 is larger than the limit of %2 MB.").arg(path).arg(limit >> 20));
    return file.read(file.size());
}

Result<> AtomicFile::open(const QString& path) {
    file_.setFileName(path);
    if (!file_.open(QIODevice::WriteOnly))
        return failure();
    return {};
}

Result<> AtomicFile::commit() {
    if (!file_.commit())
        return failure();
    return {};
}

Failure AtomicFile::failure() const {
    return usageError(Msg::tr("Cannot write %1: %2.").arg(file_.fileName(), file_.errorString()));
}

Result<> writeFile(const QString& path, const QByteArray& bytes) {
    AtomicFile file;
    VB_TRY(file.open(path));
    file.write(bytes);
    return file.commit();
}

QString decodeText(const QByteArray& bytes) {
    const auto marked = QStringConverter::encodingForData(bytes);
    QStringDecoder decoder(marked.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder.decode(bytes);
    if (marked || !decoder.hasError())
        return text;
    // Windows-1252 is Latin-1 apart from these 32 places, and Qt's own converters stop at Latin-1.
    const QStringView from0x80 = u"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
    text = QString::fromLatin1(bytes);
    for (QChar& letter : text)
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xA0)
            letter = from0x80[letter.unicode() - 0x80];
    return text;
}

} // namespace vb
