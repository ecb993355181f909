#pragma once

#include "core/machine/description_library.h"

#include <list>
#include <mutex>

namespace vb {

/// The built-in families and the imported ones. Safe to call from any thread.
class FamilyRegistry {
public:
    /// The library is read at the first call.
    const std::vector<Family>& families() const;
    Result<const Family*> find(const QString& key) const;
    Result<const Family*> add(const QString& folder);
    Result<> remove(const QString& key);

private:
    const std::vector<Family>& reload() const;

    mutable std::mutex mutex_;
    /// The latest is the present one. Recipes and monitors point into the earlier ones.
    mutable std::list<std::vector<Family>> lists_;
    mutable std::map<QString, QString> unreadable_;
};

} // namespace vb
