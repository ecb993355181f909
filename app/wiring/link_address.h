#pragma once

#include "app/wiring/adapters.h"

#include <QUrl>

namespace vb {

/// A link string, as docs/links.md defines it: [BUS+]ADAPTER:PORT?OPTIONS.
struct LinkAddress {
    /// Nothing for the simulated bench.
    std::optional<Adapter> adapter;
    /// Null for a terminal. The simulated bench has all buses, and takes the options of this one.
    const Bus* bus = nullptr;
    /// The port, the host with its port, or the simulated bench's folder.
    QString target;
    /// Only over the network.
    QUrl url;
    LinkSettings settings;

    bool isSimulated() const { return !adapter; }
    /// What simulated devices do to their replies.
    LineFaults faults() const;
    /// Only for an adapter that makes a line.
    RunnerFactory onLine(const LineSetup& setup) const;

    static Result<LinkAddress> parse(const QString& text);
};

} // namespace vb
