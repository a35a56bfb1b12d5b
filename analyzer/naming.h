#pragma once

#include "decoder/core/codec.h"

#include <string>

// The words for the model's values, shared by the command line and the window.

namespace codeclens {

std::string_view nameOf(SplitMode mode);                   ///< "bt_h"
std::string_view nameOf(PredictionMode mode);              ///< "ibc"
std::string_view nameOf(BinCoding coding);                 ///< "bypass"
std::string_view nameOf(Severity severity);                ///< "warning"
std::string_view nameOf(PictureType type);                 ///< "B"
std::string_view nameOf(ChromaFormat format);              ///< "4:2:0"
std::string_view nameOf(Component component);              ///< "Cb"
std::string_view nameOf(CandidateStep::Outcome outcome);   ///< "duplicate"
std::string_view nameOf(HashCheck check);                  ///< "matched"
std::string_view nameOf(ContextSyncRecord::Action action); ///< "load"

std::string nameOf(const SyntaxRecord& record);        ///< "abs_mvd_minus2[1]"
std::string nameOf(const ContextDescription& context); ///< "split_cu_flag[3]"
/// The name of the record's value, or nothing.
std::string_view valueNameOf(const SyntaxRecord& record);

std::string describe(const RuleHit& hit);           ///< The rule's sentence with its operands.
std::string describe(const IntraPrediction& intra); ///< "angular 34"
std::string describe(const FilterRecord& filter);   ///< "band: from band 12, offsets 1 0 0 -1"
std::vector<std::string_view> toolsOf(const BlockRecord& block, const CodecDescription& codec);

} // namespace codeclens
