#pragma once

#include <QStringList>

#include <iostream>
#include <memory>
#include <mutex>
#include <thread>

namespace vb::cli {

/// Standard input, line by line. Its reader cannot be interrupted, so it may outlive the command.
struct TypedLines {
    std::mutex mutex;
    QStringList lines;
    bool ended = false;

    static std::shared_ptr<TypedLines> start() {
        auto typed = std::make_shared<TypedLines>();
        std::thread([typed] {
            for (std::string line; std::getline(std::cin, line);) {
                const std::scoped_lock lock(typed->mutex);
                typed->lines << QString::fromStdString(line).remove('\r');
            }
            const std::scoped_lock lock(typed->mutex);
            typed->ended = true;
        }).detach();
        return typed;
    }
};

} // namespace vb::cli
