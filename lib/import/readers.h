// The kinds of file that can be imported. Each reader hands what it finds to the collector.
#pragma once

#include "import/collector.h"

namespace glyphc::importer {

// These return false, having reported nothing, if the file is of another kind.
bool importCharlcd(Collector& collector);
bool importCppOutput(Collector& collector);
bool importHexOutput(Collector& collector);
bool importJsonOutput(Collector& collector);
bool importKlipper(Collector& collector);
bool importPasted(Collector& collector);

void importEsphome(Collector& collector);
void importStatements(Collector& collector);

}  // namespace glyphc::importer
