#pragma once

#include <QString>

/// What both programs told their user, kept in the user's data folder for a support bundle.
namespace vb {

/// Safe from any thread and from several processes. A log that cannot be written is no reason to stop work.
void logLine(const QString& text);
/// The latest one to two megabytes.
QByteArray recentLog();

/// Without the passwords of URLs and options, and without the secrets that the environment holds.
QString withoutSecrets(QString text);

} // namespace vb
