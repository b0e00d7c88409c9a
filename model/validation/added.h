#pragma once

#include "model/ifc/model.h"

#include <functional>

namespace gusset::validation {

/// Thrown when one of the errors is a GlobalId that two instances have.
class RepeatedGlobalId : public Error {
public:
    using Error::Error;
};

/// Checks STEP instances that are about to be added to those of `received` for which `isKept` holds. Throws, naming
/// the first errors. Warnings pass, and so does a fault that the instances only take over from the received file.
void requireSound(const ifc::Model& received, std::string_view addedInstances,
                  const std::function<bool(ifc::Entity)>& isKept);

} // namespace gusset::validation
