#pragma once

#include <QCoreApplication>

namespace vb {

/// "de": from VALVEBENCH_LANGUAGE, or else the system's.
QString preferredLanguage();

/// A text of a built-in description in the user's language. Names of choices and bits are translated only where they
/// are shown, because files and JSON hold them in English.
inline QString deviceText(const QString& english) {
    return english.isEmpty() ? english : QCoreApplication::translate("Devices", qUtf8Printable(english));
}

/// Whatever the user's language is.
QString germanDeviceText(const QString& english);

} // namespace vb
