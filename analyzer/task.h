#pragma once

#include <cstdint>
#include <exception>
#include <functional>
#include <stop_token>

namespace codeclens {

class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// How long work reports progress, from any of its threads, and learns that it should stop.
struct Task {
    std::stop_token stop;
    std::function<void(std::uint64_t done, std::uint64_t total)> onProgress;

    /// Throws Cancelled once a stop was requested.
    void advance(std::uint64_t done, std::uint64_t total) const {
        if (stop.stop_requested())
            throw Cancelled();
        if (onProgress)
            onProgress(done, total);
    }
};

} // namespace codeclens
