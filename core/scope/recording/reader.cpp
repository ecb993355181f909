#include "core/scope/recording/reader.h"

#include "core/scope/recording/format.h"

#include <QBuffer>

namespace vb::scope {
namespace {

constexpr int damageLimit = 1000;

class BlockReader {
public:
    BlockReader(QIODevice& file, Sink& sink, const ReadOptions& options)
        : file_(file), size_(file.size()), sink_(sink), options_(options) {}

    Result<Survey> read(const Task& task) {
        const auto started = decodeFileHead(file_.read(fileHeadSize));
        VB_TRY(started);
        survey_.started = *started;
        for (qint64 at = fileHeadSize; at + blockHeadSize <= size_ && !survey_.complete;) {
            if (task.cancelled())
                return cancelledError();
            file_.seek(at);
            const auto head = BlockHead::parse(file_.read(blockHeadSize));
            const qint64 next = head ? at + blockHeadSize + head->length : findBlock(at + 1);
            if (next > size_)
                break;
            if (!head || !take(*head))
                noteDamage();
            if (survey_.damaged > damageLimit)
                return usageError(Msg::tr("It is damaged in more than %1 places.").arg(damageLimit));
            if (channels_ > channelLimit)
                return usageError(Msg::tr("It has more than the limit of %1 channels.").arg(channelLimit));
            at = next;
        }
        return survey_;
    }

private:
    struct Known {
        std::size_t columns = 0;
        double last = -HUGE_VAL;
        bool gapPending = false;
    };

    /// Past the end if there is none.
    qint64 findBlock(qint64 from) {
        constexpr qint64 stride = 1 << 16;
        for (; from < size_ && file_.seek(from); from += stride)
            if (const qsizetype found = file_.read(stride + blockMagic.size()).indexOf(blockMagic); found >= 0)
                return from + found;
        return size_ + 1;
    }

    void noteDamage() {
        ++survey_.damaged;
        for (auto& [id, stream] : streams_)
            stream.gapPending = true;
    }

    std::optional<QByteArray> payload(const BlockHead& head) {
        const QByteArray bytes = file_.read(head.length);
        return checkOf(bytes) == head.check ? std::optional(bytes) : std::nullopt;
    }

    bool take(const BlockHead& head) {
        switch (head.type) {
        case BlockHead::Type::Stream: return takeStream(head);
        case BlockHead::Type::Rows: return takeRows(head);
        case BlockHead::Type::Marker: return takeMarker(head);
        case BlockHead::Type::End: survey_.complete = true; return true;
        }
        return false;
    }

    bool takeStream(const BlockHead& head) {
        const auto stream = decodeStream(payload(head).value_or(QByteArray()));
        if (!stream || !streams_.try_emplace(head.stream, Known{stream->channels.size()}).second)
            return false;
        channels_ += stream->channels.size();
        if (channels_ <= channelLimit)
            sink_.declare(head.stream, *stream);
        return true;
    }

    bool takeMarker(const BlockHead& head) {
        if (!options_.window.overlaps(head.span))
            return true;
        const auto marker = decodeMarker(head, payload(head).value_or(QByteArray()));
        if (marker)
            sink_.mark(*marker);
        return marker.has_value();
    }

    bool takeRows(const BlockHead& head) {
        const auto found = streams_.find(head.stream);
        // The loss of a stream's description has been counted once, and takes all its rows with it.
        if (found == streams_.end())
            return survey_.damaged > 0;
        Known& stream = found->second;
        if (head.rows == 0 || head.length != head.rows * rowSize(stream.columns) || head.span.from < stream.last)
            return false;
        stream.last = head.span.to;
        const bool isWanted = options_.window.overlaps(head.span);
        if (isWanted && options_.withRows) {
            auto rows = decodeRows(head, payload(head).value_or(QByteArray()), stream.columns);
            if (!rows)
                return false;
            rows->gapBefore.front() |= stream.gapPending ? 1 : 0;
            sink_.append(head.stream, *rows);
        }
        stream.gapPending = false;
        survey_.span.include(head.span);
        survey_.rows[head.stream] += isWanted ? head.rows : 0;
        return true;
    }

    QIODevice& file_;
    qint64 size_;
    Sink& sink_;
    ReadOptions options_;
    Survey survey_;
    std::map<int, Known> streams_;
    std::size_t channels_ = 0;
};

} // namespace

Result<Survey> readRecording(QIODevice& file, Sink& sink, const ReadOptions& options, const Task& task) {
    return BlockReader(file, sink, options).read(task);
}

Result<Survey> readRecording(const QByteArray& bytes, Sink& sink, const ReadOptions& options) {
    QBuffer buffer;
    buffer.setData(bytes);
    buffer.open(QIODevice::ReadOnly);
    return readRecording(buffer, sink, options);
}

} // namespace vb::scope
