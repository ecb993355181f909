#include "core/scope/names.h"

#include "core/model/language.h"
#include "core/model/layout.h"

#include <algorithm>
#include <set>

namespace vb::scope {

std::map<ChannelRef, QString> channelKeys(const Store& store) {
    std::map<ChannelRef, QString> keys;
    std::map<QString, int> uses;
    for (const auto& [id, track] : store.tracks()) {
        const Stream& stream = track.stream();
        const QString prefix =
            stream.tag == store.tracks().begin()->second.stream().tag ? "" : stream.shortName() + '.';
        for (std::size_t column = 0; column < stream.channels.size(); ++column) {
            const QString key = prefix + stream.channels[column].key;
            const int use = ++uses[key.toLower()];
            keys[{id, column}] = use == 1 ? key : key + '_' + QString::number(use);
        }
    }
    return keys;
}

Result<ChannelRef> findChannel(const Store& store, const QString& name) {
    QStringList known;
    for (const auto& [ref, key] : channelKeys(store)) {
        known << key;
        const Stream& stream = store.track(ref)->stream();
        const QString bare = key.startsWith(stream.shortName() + '.') ? key.sliced(stream.shortName().size() + 1) : key;
        for (const QString& spelling :
             {key, QString(stream.shortName() + '.' + bare), QString(stream.placeTag() + '.' + bare)}) {
            if (name.compare(spelling, Qt::CaseInsensitive) == 0)
                return ref;
            if (!store.channel(ref).isWord() || !name.startsWith(spelling + '.', Qt::CaseInsensitive))
                continue;
            bool ok = false;
            const int bit = name.sliced(spelling.size() + 1).toInt(&ok);
            if (!ok || bit < 0 || bit > 31)
                return usageError(Msg::tr("\"%1\": a bit is named by its number, from 0 to 31.").arg(name));
            return ChannelRef{ref.stream, ref.column, bit};
        }
    }
    return usageError(Msg::tr("There is no channel \"%1\". Did you mean %2?").arg(name, nearestName(name, known)));
}

QStringList channelLabels(const Store& store, const std::vector<ChannelRef>& channels) {
    std::set<QString> sources;
    for (const ChannelRef& ref : channels)
        sources.insert(store.track(ref)->stream().tag);
    QStringList labels;
    for (const ChannelRef& ref : channels) {
        const Channel& channel = store.channel(ref);
        const auto bit = std::ranges::find(channel.bits, ref.bit, &Named::value);
        QString label = channel.name;
        if (bit != channel.bits.end())
            label = deviceText(bit->name);
        else if (ref.bit >= 0)
            label += '.' + QString::number(ref.bit);
        labels << (sources.size() > 1 ? store.track(ref)->stream().shortName() + ": " + label : label);
    }
    return labels;
}

std::vector<ChannelRef> usualChannels(const Store& store, int stream) {
    constexpr std::size_t most = 4;
    const Track* track = store.track({stream});
    if (track == nullptr)
        return {};
    const std::vector<Channel>& channels = track->stream().channels;
    // Of a file of measurements, every column is of interest, unless it is our own dump of the process data.
    const bool isProcessData =
        !track->stream().tag.isEmpty() || channels.size() > most || findKey(channels, "status_word") != nullptr;
    const bool hasActual = isProcessData && findKey(channels, "actual") != nullptr;
    std::vector<ChannelRef> usual;
    for (std::size_t column = 0; column < channels.size() && usual.size() < most; ++column) {
        const QString& key = channels[column].key;
        if (!channels[column].isWord() && (!hasActual || key == "setpoint" || key.startsWith("actual")))
            usual.push_back({stream, column});
    }
    if (usual.empty()) {
        usual = withWordsAsBits(store, {{stream, 0}});
        usual.resize(std::min<std::size_t>(usual.size(), 8));
    }
    return usual;
}

std::vector<ChannelRef> usualChannels(const Store& store) {
    constexpr std::size_t most = 8;
    std::vector<ChannelRef> usual;
    for (const auto& [id, track] : store.tracks())
        for (const ChannelRef& ref : usualChannels(store, id))
            if (usual.size() < most && track.size() > 0)
                usual.push_back(ref);
    return usual;
}

std::vector<ChannelRef> withWordsAsBits(const Store& store, const std::vector<ChannelRef>& channels) {
    std::vector<ChannelRef> result;
    for (const ChannelRef& ref : channels) {
        if (ref.bit >= 0 || !store.channel(ref).isWord())
            result.push_back(ref);
        else
            for (const Named& bit : store.channel(ref).bits)
                result.push_back({ref.stream, ref.column, static_cast<int>(bit.value)});
    }
    return result;
}

} // namespace vb::scope
