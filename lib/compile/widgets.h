// The cells of the runtime's bars, sparkline and big digits.
#pragma once

#include "compile/build_tables.h"
#include "compile/compiled.h"

namespace glyphc::compile {

void requestWidgets(const std::vector<WidgetDef>& widgets, const text::Repertoire& repertoire,
                    TableRequest& request);

std::vector<CompiledWidget> compileWidgets(const std::vector<WidgetDef>& widgets,
                                           const Context& context, Diagnostics& diagnostics);

}  // namespace glyphc::compile
