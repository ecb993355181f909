#pragma once

#include "core/buses/profibus/protocol/pkw.h"

#include <utility>

namespace vb {

/// The slave's side of a parameter channel: acts once on each new request, and shows the old reply for a while.
class PkwResponder {
public:
    /// The exchanges that still show the old reply, counting the one that brings the request.
    static constexpr int delayCycles = 2;

    template <typename Serve>
    profibus::Pkw exchange(const profibus::Pkw& request, const Serve& serve) {
        if (request != request_) {
            request_ = request;
            wait_ = delayCycles + 1;
        }
        if (std::exchange(wait_, std::max(wait_ - 1, 0)) == 1)
            reply_ = request.label == profibus::Pkw::none ? profibus::Pkw() : serve(request);
        return reply_;
    }

private:
    profibus::Pkw request_;
    profibus::Pkw reply_;
    int wait_ = 0;
};

} // namespace vb
