#pragma once

#include "core/production/results/run_record.h"

#include <QJsonArray>
#include <QJsonObject>

/// The spellings of a record's parts that JSON, CSV and the database share.
namespace vb {

/// "not_run", "passed", "failed" or "aborted".
QString statusKey(StepRecord::Status status);
std::optional<StepRecord::Status> statusFromKey(const QString& key);
std::optional<Verdict> verdictFromKey(const QString& key);
/// ISO 8601 in UTC with milliseconds, which sorts as text.
QString timeKey(const QDateTime& time);
QDateTime timeFromKey(const QString& key);

QJsonObject measurementJson(const Measurement& measurement);
QJsonObject unitValuesJson(const std::map<QString, QString>& values);
std::map<QString, QString> unitValuesFromJson(const QJsonObject& json);
QJsonArray plotsJson(const std::vector<Document::Plot>& plots);
std::vector<Document::Plot> plotsFromJson(const QJsonArray& json);

} // namespace vb
