// Gathers what a project's tables must hold, and builds them.
#pragma once

#include <memory>

#include "compile/catalogs.h"
#include "compile/sprites.h"
#include "compile/stage.h"

namespace glyphc::compile {

// Null if the project is over a limit.
std::shared_ptr<const Context> buildContext(const Project& project, const Sprites& sprites,
                                            const MessageTable& messages, Diagnostics& diagnostics);

}  // namespace glyphc::compile
