#pragma once

#include "core/scope/stream.h"

#include <QDateTime>

namespace vb::scope {

/// A format that samples are recorded in.
class FileSink : public Sink {
public:
    /// Refuses a bad path before anything else happens.
    virtual Result<> open(const QString& path) = 0;
    /// `zero` is the time that the file calls 0, and `date` its date. Call it once, after open() and before the rest.
    virtual void start(double zero, const QDateTime& date) = 0;
    virtual Result<> finish() = 0;
    /// After a failure nothing more is written.
    virtual Result<> state() const = 0;
    virtual std::size_t rows() const = 0;
    virtual std::size_t gaps() const = 0;
};

} // namespace vb::scope
