#pragma once

#include "core/scope/acquisition.h"
#include "core/scope/recording/file_sink.h"

namespace vb::scope {

/// Records what an acquisition gathers, in either format.
class Recorder {
public:
    enum class Format : std::uint8_t {
        /// All streams and markers.
        Vbrec,
        /// One device's process data.
        Csv,
    };

    static Format formatOf(const QString& path) {
        return path.endsWith(".vbrec", Qt::CaseInsensitive) ? Format::Vbrec : Format::Csv;
    }

    explicit Recorder(Format format);

    /// Refuses a bad path before anything else happens.
    Result<> open(const QString& path) { return file_->open(path); }
    /// Records from `since` on, and calls `zero` time 0. CSV is of `device`. The recorder must outlive the acquisition,
    /// or be detached from it.
    void start(Acquisition& acquisition, const Device& device, double zero, double since);
    /// Takes the last rows, and no more. Afterwards, finish() may be called from another thread.
    static void detach(Acquisition& acquisition);
    void mark(const Marker& marker) { file_->mark(marker); }
    /// Waits for the disk.
    Result<> finish() { return file_->finish(); }

    /// Why nothing more is written, if that is so.
    Result<> state() const { return file_->state(); }
    std::size_t rows() const { return file_->rows(); }
    std::size_t gaps() const { return file_->gaps(); }

private:
    std::unique_ptr<FileSink> file_;
};

/// Records one device, where nothing else needs its samples.
class DeviceRecorder {
public:
    DeviceRecorder(Device& device, const QString& path)
        : device_(device), path_(path), recorder_(Recorder::formatOf(path)) {}

    Result<> open() { return recorder_.open(path_); }
    /// Writes what has arrived since the last call. The first call starts the recording.
    void collect();
    /// Keeps what has been collected.
    Result<> finish() { return recorder_.finish(); }
    std::size_t rows() const { return recorder_.rows(); }

private:
    Device& device_;
    QString path_;
    Recorder recorder_;
    std::optional<Acquisition> acquisition_;
};

} // namespace vb::scope
