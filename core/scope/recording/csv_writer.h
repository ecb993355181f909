#pragma once

#include "core/formats/files.h"
#include "core/model/process_data.h"

namespace vb {

/// Writes process data as CSV: `time` in seconds from the first row, then one column per signal, named by its key,
/// in engineering units. The file appears on finish(); memory use does not grow with the length.
class Recorder {
public:
    explicit Recorder(const ProcessData& source) : source_(source) {}

    /// Creates the file, so that a bad path is known before anything else happens.
    Result<> open(const QString& path) { return file_.open(path); }
    /// Writes what has arrived since the last call. The first call starts the recording.
    void collect();
    /// Keeps what has been collected.
    Result<> finish();

    std::size_t rows() const { return rows_; }
    std::size_t gaps() const { return gaps_; }

private:
    const ProcessData& source_;
    AtomicFile file_;
    std::shared_ptr<const Layout> layout_;
    SampleRing::Cursor cursor_ = 0;
    double start_ = 0;
    std::size_t rows_ = 0;
    std::size_t gaps_ = 0;
    bool layoutChanged_ = false;
};

} // namespace vb
