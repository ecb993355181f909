#include "core/scope/recording/csv_writer.h"

#include "core/model/units.h"

namespace vb::scope {

void CsvWriter::start(double /*zero*/, const QDateTime& /*date*/) {
    if (!id_)
        file_.write("time\n");
}

void CsvWriter::declare(int id, const Stream& stream) {
    streams_[id] = stream;
    if (id != id_)
        return;
    QString header = "time";
    for (const Channel& channel : stream.channels)
        header += ',' + channel.key;
    file_.write(header.toUtf8() + '\n');
}

void CsvWriter::append(int id, const Rows& rows) {
    const std::vector<Channel>& channels = streams_.at(id).channels;
    std::vector<double> values(rows.codes.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = channels[i % channels.size()].decode(rows.codes[i]);
    appendExactly(id, rows, values);
}

void CsvWriter::appendExactly(int id, const Rows& rows, std::span<const double> values) {
    if (!id_)
        return;
    const Stream& followed = streams_.at(*id_);
    if (const Stream& other = streams_.at(id);
        id != id_ && !other.polled && other.tag == followed.tag && other.link == followed.link)
        hasChangedMode_ = true;
    if (id != id_ || hasChangedMode_)
        return;
    QString text;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (rows_++ == 0)
            start_ = rows.times[row];
        else if (rows.gapBefore[row] != 0)
            ++gaps_;
        text += formatNumber(rows.times[row] - start_, 6);
        for (std::size_t column = 0; column < followed.channels.size(); ++column) {
            const double value = values[row * followed.channels.size() + column];
            text += ',' + (std::isnan(value) ? QString() : formatNumber(value, followed.channels[column].decimals));
        }
        text += '\n';
    }
    file_.write(text.toUtf8());
}

Result<> CsvWriter::finish() {
    VB_TRY(file_.commit());
    return state();
}

Result<> CsvWriter::state() const {
    return hasChangedMode_ ? deviceError(Msg::tr("The recording ends where the device's mode or units changed."))
                           : Result<>();
}

} // namespace vb::scope
