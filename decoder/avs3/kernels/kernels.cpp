#include "decoder/avs3/kernels/kernels.h"

namespace codeclens::avs3 {

Kernels kernelsFor(InstructionSet set) {
    Kernels table{};
    bindPredictionKernels(table, set);
    bindResidualKernels(table, set);
    bindFilterKernels(table, set);
    return table;
}

const Kernels& kernels() {
    static const Kernels table = kernelsFor(bestInstructionSet());
    return table;
}

} // namespace codeclens::avs3
