#include "core/scope/recording/reducer.h"

namespace vb::scope {

void Reducer::declare(int id, const Stream& stream) {
    Stretch& stretch = stretches_[id];
    for (const Channel& channel : stream.channels) {
        stretch.isWord.push_back(channel.isWord());
        stretch.extents.push_back(Extent::none(channel.isWord()));
    }
    target_.declare(id, stream);
}

void Reducer::append(int id, const Rows& rows) {
    Stretch& stretch = stretches_.at(id);
    const std::size_t columns = stretch.extents.size();
    Rows reduced;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (rows.gapBefore[row] != 0 || rows.times[row] - stretch.span.from >= seconds_) {
            stretch.moveTo(reduced);
            stretch.gapBefore = rows.gapBefore[row] != 0;
        }
        stretch.span.include(rows.times[row]);
        for (std::size_t column = 0; column < columns; ++column) {
            const bool isWord = stretch.isWord[column];
            const std::array both{stretch.extents[column], Extent::of(&rows.codes[row * columns + column], 1, isWord)};
            stretch.extents[column] = Extent::of(both.data(), both.size(), isWord);
        }
    }
    target_.append(id, reduced);
}

void Reducer::finish() {
    for (auto& [id, stretch] : stretches_) {
        Rows rows;
        stretch.moveTo(rows);
        target_.append(id, rows);
    }
}

void Reducer::Stretch::moveTo(Rows& rows) {
    if (span.isEmpty())
        return;
    rows.begin(span.from, gapBefore);
    for (std::size_t column = 0; column < extents.size(); ++column)
        rows.codes.push_back(!isWord[column] && extents[column].high == missing ? missing : extents[column].low);
    rows.begin(span.to);
    for (std::size_t column = 0; column < extents.size(); ++column) {
        rows.codes.push_back(extents[column].high);
        extents[column] = Extent::none(isWord[column]);
    }
    span = {};
}

} // namespace vb::scope
