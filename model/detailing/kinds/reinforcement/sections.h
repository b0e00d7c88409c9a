#pragma once

#include "model/detailing/kinds/reinforcement/bar_shapes.h"
#include "model/detailing/kinds/reinforcement/link_outline.h"

/// What links, spirals and perimeter bars share: the host's sections across x, in y and z.
namespace gusset::detailing {

double endCoverOf(const BarTask& task);

/// What an axis may enclose at x: a convex loop for each part of the section, the largest first.
std::vector<geometry::Loop> outlinesAt(const BarTask& task, double x, double stray = 0);

/// Where the host's length leaves room for an axis, when the bar reaches `reach` to each side of it.
geometry::Span roomAlongHost(const BarTask& task, double reach);

/// With the pieces that it omits, since leaving one out must not resize the others.
Layout wholePattern(const BarTask& task);

/// The points of a pattern that lies in the section. Its x runs into a side face, or along x of a frame on an end.
geometry::Loop offsetsInSection(const BarTask& task, const Layout& pattern);

} // namespace gusset::detailing
