#pragma once

#include "core/link/runner.h"

namespace vb {

/// A plain byte stream to a service port. Safe to call from any thread.
class Terminal final : public LineProtocol {
public:
    /// What arrives beyond this before it is taken is dropped.
    static constexpr qsizetype backlogLimit = 1 << 20;

    explicit Terminal(const RunnerFactory& makeRunner) : runner_(makeRunner(*this)) {}

    /// The bytes for a typed line: hexadecimal pairs as they are, or text followed by `ending`.
    static Result<QByteArray> bytesOf(const QString& line, bool isHex, const QByteArray& ending);
    /// Hexadecimal pairs, or text in which control characters cannot act.
    static QString textOf(const QByteArray& bytes, bool asHex);

    Runner& runner() const { return *runner_; }
    /// Fails while the port is down; nothing is kept for later.
    Result<> send(const QByteArray& bytes);
    QByteArray takeReceived();

    void opened(Instant /*now*/) override {}
    void closed() override { waiting_.clear(); }
    void received(ByteView bytes, Instant now) override;
    Step poll(Instant now) override;

private:
    Bytes waiting_;
    Bytes sending_;
    QByteArray received_;
    std::unique_ptr<Runner> runner_;
};

} // namespace vb
