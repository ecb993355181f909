#include "app/wiring/families.h"

#include "devices/4wrae/wrae_family.h"
#include "devices/canopen/canopen_family.h"
#include "devices/cia408/cia408_family.h"
#include "devices/cpos/cpos_family.h"
#include "devices/dgv/dgv_family.h"
#include "devices/dma22/dma22_family.h"
#include "devices/dsv/dsv_family.h"
#include "devices/eds/eds_family.h"
#include "devices/gsd/gsd_family.h"
#include "devices/iodd/iodd_family.h"

namespace vb {

std::vector<Family> makeBuiltInFamilies() {
    return {dsv::family(),    dgv::family(), dma22::family(), wrae::family(), cpos::family(),
            cia408::family(), gsd::family(), iodd::family(),  eds::family(),  canopen::family()};
}

const std::vector<Family>& allFamilies() {
    static const std::vector families = makeBuiltInFamilies();
    return families;
}

Result<const Family*> findFamily(const QString& key) {
    return findFamily(allFamilies(), key);
}

} // namespace vb
