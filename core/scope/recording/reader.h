#pragma once

#include "core/model/task.h"
#include "core/scope/stream.h"

#include <QDateTime>

#include <map>

class QIODevice;

namespace vb::scope {

/// What one pass over a .vbrec file found.
struct Survey {
    /// The date of time zero; invalid if it is not known.
    QDateTime started;
    Range span;
    /// By stream, in the blocks that touch the window.
    std::map<int, std::size_t> rows;
    /// False if the recording was cut short, or is still going on.
    bool complete = false;
    /// The places where something had to be skipped.
    int damaged = 0;
};

struct ReadOptions {
    Range window = Range::all();
    /// Without them, only the heads of their blocks are read.
    bool withRows = true;
};

/// Passes all streams and the markers and rows of the window to `sink`, holding one block at a time. A torn end is no
/// error, and a damaged block becomes a gap.
Result<Survey> readRecording(QIODevice& file, Sink& sink, const ReadOptions& options = {}, const Task& task = {});
Result<Survey> readRecording(const QByteArray& bytes, Sink& sink, const ReadOptions& options = {});

} // namespace vb::scope
