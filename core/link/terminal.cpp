#include "core/link/terminal.h"

#include "core/model/byte_arrays.h"

#include <QRegularExpression>

namespace vb {

Result<QByteArray> Terminal::bytesOf(const QString& line, bool isHex, const QByteArray& ending) {
    static const QRegularExpression pairs(R"(^\s*(?:[0-9a-fA-F]{2}\s*+)*+$)");
    if (!isHex)
        return line.toUtf8() + ending;
    if (!pairs.match(line).hasMatch())
        return usageError(Msg::tr("\"%1\" is not pairs of hexadecimal digits. Nothing was sent.").arg(line.left(60)));
    return QByteArray::fromHex(line.toLatin1());
}

QString Terminal::textOf(const QByteArray& bytes, bool asHex) {
    if (asHex)
        return bytes.isEmpty() ? QString() : bytes.toHex(' ').toUpper() + ' ';
    QString text = QString::fromLatin1(bytes).replace("\r\n", "\n").replace('\r', '\n');
    for (QChar& each : text)
        if (!each.isPrint() && each != '\n' && each != '\t')
            each = u'·';
    return text;
}

Result<> Terminal::send(const QByteArray& bytes) {
    const auto guard = runner_->lock();
    VB_TRY(runner_->lineState().value_or(Result<>()));
    std::ranges::copy(bytes, std::back_inserter(waiting_));
    return {};
}

QByteArray Terminal::takeReceived() {
    const auto guard = runner_->lock();
    return std::exchange(received_, {});
}

void Terminal::received(ByteView bytes, Instant /*now*/) {
    if (received_.size() < backlogLimit)
        received_.append(toArray(bytes));
}

LineProtocol::Step Terminal::poll(Instant now) {
    sending_ = std::exchange(waiting_, {});
    return {sending_, now + 50ms};
}

} // namespace vb
