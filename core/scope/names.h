#pragma once

#include "core/scope/store.h"

/// How channels are named, to people and on the command line.
namespace vb::scope {

/// "actual" for the first device and "dsv7.actual" for the others; "_2" follows a name that came before.
std::map<ChannelRef, QString> channelKeys(const Store& store);
/// By such a key, in any letter case; the first device's tag may be given too. "status_word.3" is a bit.
Result<ChannelRef> findChannel(const Store& store, const QString& name);
/// The name of each channel or bit, with its device if they are of several.
QStringList channelLabels(const Store& store, const std::vector<ChannelRef>& channels);

/// What is shown of a stream unless the user chooses: the set value and the first actual values.
std::vector<ChannelRef> usualChannels(const Store& store, int stream);
std::vector<ChannelRef> usualChannels(const Store& store);
/// Puts its bits in the place of each whole word.
std::vector<ChannelRef> withWordsAsBits(const Store& store, const std::vector<ChannelRef>& channels);

} // namespace vb::scope
