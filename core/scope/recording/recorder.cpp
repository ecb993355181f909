#include "core/scope/recording/recorder.h"

#include "core/scope/recording/csv_writer.h"
#include "core/scope/recording/writer.h"

namespace vb::scope {

Recorder::Recorder(Format format) {
    if (format == Format::Csv)
        file_ = std::make_unique<CsvWriter>();
    else
        file_ = std::make_unique<RecordingWriter>();
}

void Recorder::start(Acquisition& acquisition, const Device& device, double zero, double since) {
    if (auto* csv = dynamic_cast<CsvWriter*>(file_.get()))
        csv->follow(acquisition.streamOf(device));
    file_->start(zero, QDateTime::currentDateTimeUtc().addMSecs(std::llround((zero - acquisition.now()) * 1000)));
    acquisition.copyTo(file_.get(), since);
}

void Recorder::detach(Acquisition& acquisition) {
    acquisition.collect();
    acquisition.copyTo(nullptr);
}

void DeviceRecorder::collect() {
    if (!acquisition_) {
        acquisition_.emplace(Acquisition::passThroughCap).add(device_);
        recorder_.start(*acquisition_, device_, acquisition_->now(), HUGE_VAL);
    }
    acquisition_->collect();
}

} // namespace vb::scope
