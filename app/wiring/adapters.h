#pragma once

#include "core/machine/backend.h"

namespace vb {

/// A way to reach a bus: the scheme of a link string.
struct Adapter {
    QString scheme;
    Medium medium = Medium::Serial;
    /// What follows the colon, for the help.
    QString place;
    bool overNetwork = false;
    bool portIsOptional = false;
    /// How the window offers it: each with a name, or none to go by the bus's alone.
    std::vector<std::pair<QString, PortSource>> forms;
    /// Beside those of its bus.
    std::vector<LinkOption> options;
    /// Null for a master that takes requests.
    std::unique_ptr<Line> (*makeLine)(const QString& port, const LineSetup& setup,
                                      const LinkSettings& settings) = nullptr;
};

/// In the present language. Two may share a scheme, if one of them is over the network.
std::vector<Adapter> allAdapters();
/// A plain serial port, which leads to no bus.
Adapter terminalAdapter();

std::vector<LinkKind> allLinkKinds();
/// "sim[:FOLDER]", "gs-usb:[SERIAL]" and so on.
QStringList linkForms();
/// How each link string starts, for completion.
QStringList linkStarts();

Result<std::vector<PortInfo>> findPorts(PortSource source);

} // namespace vb
