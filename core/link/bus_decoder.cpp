#include "core/link/bus_decoder.h"

#include "core/link/family.h"

namespace vb {

void StationBoard::report(int address, BusEvent::Kind kind, QString text) {
    if (events_.size() == eventLimit)
        events_.pop_front();
    events_.push_back({toSeconds(now_ - start_.value_or(now_)), address, kind, std::move(text)});
}

void StationBoard::reportNoReply(Byte address) {
    Entry& entry = at(address);
    ++entry.summary.unanswered;
    if (!entry.silent)
        report(address, BusEvent::Kind::Problem, Msg::tr("no reply"));
    entry.silent = true;
}

void StationBoard::chooseDecoder(Byte address, IoSizes sizes, const std::function<bool(const Family&)>& isLikely) {
    Entry& entry = at(address);
    entry.sizes = sizes;
    entry.decoder.reset();
    entry.summary.family = entry.summary.model = {};
    const auto named = options_.families.find(address);
    for (const Family& family : families_) {
        if (!family.observe || family.bus != &bus_ ||
            !(named != options_.families.end() ? named->second == family.key : isLikely(family)))
            continue;
        entry.decoder = family.observe(
            {.family = family.key, .model = family.model, .address = address, .link = options_.source, .bus = bus_.key},
            sizes,
            options_.assumptionsAt.contains(address) ? options_.assumptionsAt.at(address) : options_.assumptions);
        if (entry.decoder) {
            entry.summary.family = family.key;
            entry.summary.model = family.model;
            break;
        }
    }
    // On a bus without one image for each station, there are no sizes to tell.
    if (sizes == IoSizes()) {
        if (entry.decoder)
            report(address, BusEvent::Kind::Service, Msg::tr("read as %1").arg(entry.summary.model));
        return;
    }
    const QString exchange = Msg::tr("data exchange, %1 bytes out and %2 in").arg(sizes.outputs).arg(sizes.inputs);
    report(address, BusEvent::Kind::Service,
           entry.decoder ? Msg::tr("%1; read as %2").arg(exchange, entry.summary.model) : exchange);
}

void StationBoard::exchange(Byte address, ByteView outputs, ByteView inputs) {
    Entry& entry = at(address);
    entry.lastExchange = now_;
    if (!entry.decoder)
        return;
    entry.decoder->exchange(outputs, inputs, now_, sentences_);
    for (const QString& sentence : std::as_const(sentences_))
        report(address, BusEvent::Kind::Device, sentence);
    sentences_.clear();
}

} // namespace vb
