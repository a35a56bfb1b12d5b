#include "decoder/vvc/kernels/kernels.h"

namespace codeclens::vvc {

Kernels::Kernels(InstructionSet set)
    : inter(makeInterKernels(set)), refinement(makeRefinementKernels(set)), residual(makeResidualKernels(set)),
      intra(makeIntraKernels(set)), filters(makeFilterKernels(set)) {}

const Kernels& kernels() {
    static const Kernels best(bestInstructionSet());
    return best;
}

} // namespace codeclens::vvc
