#pragma once

#include "model/detailing/design.h"
#include "model/detailing/solution.h"

#include <functional>

/// The JSON file that `gusset apply` reads and `gusset details` prints.
namespace gusset::exchange {

/// Tells whether a GlobalId belongs to an element that is not in the design.
using IsReceived = std::function<bool(const QString& globalId)>;
/// The layers behind the face on which a frame stands. Without thicknesses, the host's material decides.
using SplitHost = std::function<std::vector<detailing::Component>(const QString& host, const detailing::Frame& frame,
                                                                  const std::vector<double>& thicknesses)>;
using SolutionOf = std::function<std::shared_ptr<const detailing::Solution>(const QString& componentId)>;
/// What to print under a detail's key "derived".
using DerivedOf = std::function<QJsonObject(const detailing::Detail&)>;

struct DetailsRequest {
    /// Adds the file's details, and replaces those whose id is in the design. Templates are yet to be made.
    detailing::Edit edit;
    QStringList repeated; ///< the details to apply to similar places
};

/// Throws with the place.
DetailsRequest readDetailsFile(const QString& text, const detailing::Design& design, const IsReceived& isReceived,
                               const SplitHost& split);

QByteArray detailsFileOf(const detailing::Design& design, const SolutionOf& solutionOf, const DerivedOf& derivedOf);

} // namespace gusset::exchange
