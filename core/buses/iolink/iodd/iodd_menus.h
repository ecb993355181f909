#pragma once

#include "core/buses/iolink/iodd/iodd_types.h"
#include "core/model/description.h"

namespace vb::iodd {

/// The selector that stands for the user's role.
constexpr auto roleKey = "user_role";
enum UserRole : std::uint8_t { Observer, Maintenance, Specialist };

/// The key of a variable, or of one of its items.
QString keyOf(const QString& variableId, int subindex);
/// The Condition child of `element`, if it has one.
Condition conditionIn(const XmlElement& element);
/// Applies the gradient, offset, unit and format of a reference.
void applyScaling(const XmlElement& reference, Quantity& quantity);

/// One place where the menus show a variable, an item of it, or a button for it.
struct Reference {
    QString variableId;
    int subindex = 0;
    /// Includes the role.
    Condition when;
    QString group;
    const XmlElement* element = nullptr;
    std::optional<QString> buttonValue;
};

/// In the order of the menus, the specialist's first.
std::vector<Reference> walkMenus(const XmlElement& userInterface, const Texts& texts);

} // namespace vb::iodd
