#include "fuzz/targets.h"

namespace glyphc::fuzz {

const std::vector<FuzzTarget>& targets() {
  static const std::vector<FuzzTarget> all{{"project", fuzzProject},
                                           {"rom", fuzzRom},
                                           {"po", fuzzPo},
                                           {"json_catalog", fuzzJsonCatalog},
                                           {"yaml_catalog", fuzzYamlCatalog},
                                           {"font", fuzzFont},
                                           {"source", fuzzSource},
                                           {"image", fuzzImage},
                                           {"import", fuzzImport},
                                           {"studio", fuzzStudio},
                                           {"utf8", fuzzUtf8},
                                           {"screen", fuzzScreen}};
  return all;
}

}  // namespace glyphc::fuzz
