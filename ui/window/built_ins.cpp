#include "ui/window/built_ins.h"

#include "ui/overlays/overlays.h"
#include "ui/panels/panels.h"

namespace codeclens::ui {

Registry builtInRegistry() {
    Registry registry;
    addPartitionOverlays(registry);
    addBlockOverlays(registry);
    addDirectionOverlays(registry);
    addFilterOverlays(registry);
    using Side = Panel::Side;
    registry.add(Panel{"units", "Units", Side::Left, createUnitsPanel});
    registry.add(Panel{"syntax", "Syntax", Side::Right, createSyntaxPanel});
    registry.add(Panel{"probability", "Probability", Side::Bottom, createProbabilityPanel});
    registry.add(Panel{"hex", "Hex", Side::Bottom, createHexPanel});
    registry.add(Panel{"statistics", "Statistics", Side::Bottom, createStatisticsPanel});
    registry.add(Panel{"diagnostics", "Diagnostics", Side::Bottom, createDiagnosticsPanel});
    return registry;
}

} // namespace codeclens::ui
