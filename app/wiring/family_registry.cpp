#include "app/wiring/family_registry.h"

#include "app/wiring/buses.h"
#include "app/wiring/families.h"

namespace vb {

const std::vector<Family>& FamilyRegistry::reload() const {
    DescriptionLibrary::Contents imported = DescriptionLibrary(allBuses()).load();
    std::vector<Family> families = allFamilies();
    // A later version may have taken a key for a family of its own.
    std::erase_if(imported.families, [&](const Family& each) { return findKey(families, each.key) != nullptr; });
    // Those that go by a vendor's file recognise anything, and so come last.
    const auto firstByFile = std::ranges::find_if(
        families, [](const Family& each) { return each.files != nullptr && !each.fileIsOptional; });
    families.insert(firstByFile, imported.families.begin(), imported.families.end());
    unreadable_ = std::move(imported.unreadable);
    return lists_.emplace_back(std::move(families));
}

const std::vector<Family>& FamilyRegistry::families() const {
    const std::scoped_lock lock(mutex_);
    return lists_.empty() ? reload() : lists_.back();
}

Result<const Family*> FamilyRegistry::find(const QString& key) const {
    auto found = findFamily(families(), key);
    const std::scoped_lock lock(mutex_);
    if (found || !unreadable_.contains(key.toLower()))
        return found;
    return usageError(Msg::tr("The imported description \"%1\" cannot be used. Mend it and import it again.\n%2")
                          .arg(key, unreadable_.at(key.toLower())));
}

Result<const Family*> FamilyRegistry::add(const QString& folder) {
    const auto added = DescriptionLibrary(allBuses()).add(folder, families());
    VB_TRY(added);
    const std::scoped_lock lock(mutex_);
    return findFamily(reload(), added->key);
}

Result<> FamilyRegistry::remove(const QString& key) {
    VB_TRY(DescriptionLibrary(allBuses()).remove(key));
    const std::scoped_lock lock(mutex_);
    reload();
    return {};
}

} // namespace vb
