#include "core/scope/recording/device_recorder.h"

namespace vb::scope {

Result<> DeviceRecorder::open(const QString& path) {
    return path.endsWith(".vbrec", Qt::CaseInsensitive) ? writer_.emplace().open(path) : csv_.open(path);
}

void DeviceRecorder::collect() {
    if (!writer_) {
        csv_.collect();
        return;
    }
    if (!acquisition_) {
        acquisition_.emplace(Acquisition::passThroughCap).add(device_);
        writer_->start(acquisition_->now(), QDateTime::currentDateTimeUtc());
        acquisition_->copyTo(&*writer_);
    }
    acquisition_->collect();
}

Result<> DeviceRecorder::finish() {
    return writer_ ? writer_->finish() : csv_.finish();
}

} // namespace vb::scope
