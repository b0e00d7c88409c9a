#pragma once

#include "model/detailing/kinds/fasteners/passages.h"
#include "model/detailing/property.h"

/// The holes of a fastener group, whose form may differ from ply to ply.
namespace gusset::detailing {

struct HoleSize {
    double width = 0;
    double length = 0;
    bool alongY = false;
    QString form; ///< "normal", "oversize", "short slot" or "long slot"

    Contour contour(double margin = 0) const;
};

/// The hole in one ply of a stack, unless it gets none.
std::optional<HoleSize> holeIn(const Component& group, const catalog::Entry& size, const Stack& stack,
                               std::size_t position, const Stack& fullest);

/// The key "holes": one form for each ply, of which the last holds for all further plies.
Property holesProperty();
bool hasSlots(const Component& group);

/// Adds the cuts, in the component's frame, and notes on them.
void addHoles(const Component& group, const catalog::Entry& size, const Passages& passages, const Layout& layout,
              Solution& solution);

/// A thin rim around the mouth of a hole. It stands for a hole that has no fastener, which could not be seen or picked.
Extrusion holeMark(const Component& group, const catalog::Entry& size);

} // namespace gusset::detailing
