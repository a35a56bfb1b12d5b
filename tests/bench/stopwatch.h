#pragma once

#include <chrono>
#include <ctime>

namespace codeclens::bench {

struct Cost {
    double wallMs = 0;
    double processorMs = 0; ///< Of all threads. It tells more than the other on a busy machine.
};

class Stopwatch {
public:
    [[nodiscard]] Cost elapsed() const {
        return {std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - wall_).count(),
                1000.0 * double(std::clock() - processor_) / CLOCKS_PER_SEC};
    }

private:
    std::chrono::steady_clock::time_point wall_ = std::chrono::steady_clock::now();
    std::clock_t processor_ = std::clock();
};

} // namespace codeclens::bench
