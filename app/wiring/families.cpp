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

const std::vector<Family>& allFamilies() {
    static const std::vector families{dsv::family(),  dgv::family(), dma22::family(), wrae::family(),
                                      cpos::family(), gsd::family(), iodd::family(),  eds::family()};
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
