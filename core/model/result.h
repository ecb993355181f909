#pragma once

#include <QCoreApplication>
#include <QString>

#include <tl/expected.hpp>

#include <cstdint>

namespace vb {

/// The translation context of all text outside the widgets.
struct Msg {
    Q_DECLARE_TR_FUNCTIONS(Msg)
};

enum class ErrorKind : std::uint8_t {
    /// Bad usage, value or file. Nothing was written.
    Usage,
    /// The link or the device failed or refused.
    Device,
    /// The device says that it has no such parameter.
    Absent,
    Cancelled,
};

struct Error {
    ErrorKind kind;
    /// Names the cause and, where there is one, the next step.
    QString message;
    /// The protocol's own number for it, where a caller may need to tell errors apart.
    int code = 0;
};

template <typename T = void>
using Result = tl::expected<T, Error>;
using Failure = tl::unexpected<Error>;

inline Failure usageError(QString message) {
    return Failure({ErrorKind::Usage, std::move(message)});
}

inline Failure deviceError(QString message) {
    return Failure({ErrorKind::Device, std::move(message)});
}

inline Failure cancelledError() {
    return Failure({ErrorKind::Cancelled, Msg::tr("Cancelled.")});
}

/// The same error, told about `subject`.
inline Failure about(const QString& subject, const Error& error) {
    return Failure({error.kind, subject + ": " + error.message, error.code});
}

} // namespace vb

/// Returns from the calling function if the Result holds an error.
#define VB_TRY(result)                                                                                                 \
    if (const auto& tried = (result); !tried)                                                                          \
    return ::vb::Failure(tried.error())
