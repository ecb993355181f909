#include "app/wiring/families.h"

#include "devices/4wrae/wrae_family.h"
#include "devices/cpos/cpos_family.h"
#include "devices/dgv/dgv_family.h"
#include "devices/dma22/dma22_family.h"
#include "devices/dsv/dsv_family.h"
#include "devices/eds/eds_family.h"
#include "devices/gsd/gsd_family.h"
#include "devices/iodd/iodd_family.h"

namespace vb {

namespace {

/// Every device gets its link's custody as it is connected, whoever connects it.
std::vector<Family> withCustody(std::vector<Family> families) {
    for (Family& family : families) {
        family.connect = [connect = family.connect](const LinkPtr& link, const ConnectRequest& request,
                                                    const Task& task) {
            auto devices = connect(link, request, task);
            for (const DevicePtr& device : devices.value_or(std::vector<DevicePtr>()))
                device->keepIn(link->custodian ? link->custodian(*device) : nullptr);
            return devices;
        };
    }
    return families;
}

} // namespace

const std::vector<Family>& allFamilies() {
    static const std::vector families = withCustody({dsv::family(), dgv::family(), dma22::family(), wrae::family(),
                                                     cpos::family(), gsd::family(), iodd::family(), eds::family()});
    return families;
}

Result<const Family*> findFamily(const QString& key) {
    if (const Family* family = findKey(allFamilies(), key.toLower()))
        return family;
    QStringList keys;
    for (const Family& family : allFamilies())
        keys << family.key;
    return usageError(key.isEmpty()
                          ? Msg::tr("Name the family with --device: %1.").arg(keys.join(", "))
                          : Msg::tr("\"%1\" is not a family that this version knows: %2.").arg(key, keys.join(", ")));
}

} // namespace vb
