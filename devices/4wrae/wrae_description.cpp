#include "devices/4wrae/wrae_description.h"

#include "core/formats/built_in_description.h"
#include "core/iolink/iolink_device.h"

namespace vb::wrae {

std::shared_ptr<const Description> description() {
    static const auto loaded = [] {
        Description result = builtInDescription("4wrae", {"parameters.toml", "device.toml"});
        result.fallbacks = {{"solenoids", 3}};
        result.notices.push_back(Variants<Notice>::fixed(iolink::lastOutputNotice()));
        return std::make_shared<const Description>(std::move(result));
    }();
    return loaded;
}

} // namespace vb::wrae
