#pragma once

#include "core/formats/table_file.h"
#include "core/scope/recording/file_sink.h"

#include <map>
#include <optional>

namespace vb::scope {

/// Writes one stream as CSV: `time` in seconds from the first row, then one column per channel, named by its key, in
/// engineering units. The file appears on finish(); only for a workbook does memory use grow with the length.
class CsvWriter final : public FileSink {
public:
    /// Call it before start(). Without a stream, the file has only its header.
    void follow(std::optional<int> stream) { id_ = stream; }

    Result<> open(const QString& path) override { return file_.open(path); }
    void start(double zero, const QDateTime& date) override;
    void declare(int id, const Stream& stream) override;
    void append(int id, const Rows& rows) override;
    void appendExactly(int id, const Rows& rows, std::span<const double> values) override;
    void mark(const Marker& /*marker*/) override {}
    Result<> finish() override;
    /// A file has one header, so it ends once the device has another stream of process data.
    Result<> state() const override;
    std::size_t rows() const override { return rows_; }
    std::size_t gaps() const override { return gaps_; }

private:
    TableFile file_;
    std::optional<int> id_;
    std::map<int, Stream> streams_;
    double start_ = 0;
    std::size_t rows_ = 0;
    std::size_t gaps_ = 0;
    bool hasChangedMode_ = false;
};

} // namespace vb::scope
