#include "base/strings.h"
#include "compile/messages/messages.h"
#include "text/unicode.h"

namespace glyphc::compile {

std::vector<const MessageRow*> messagesNamed(const MessageTable& table, const std::string& name) {
  const std::string wanted = text::composedName(name);
  std::vector<const MessageRow*> found;
  for (const MessageRow& row : table.rows) {
    if (row.source == wanted) return {&row};
  }
  for (const MessageRow& row : table.rows) {
    const std::string identifier = text::asciiIdentifier(row.name.text);
    if (row.name.text == wanted || identifier == wanted || identifier == wanted + "_")
      found.push_back(&row);
  }
  return found;
}

const MessageRow* findMessage(const MessageTable& table, const LocatedText& name,
                              Diagnostics& diagnostics) {
  const std::vector<const MessageRow*> found = messagesNamed(table, name.text);
  if (found.size() == 1) return found[0];
  if (found.empty()) {
    std::vector<std::string> names;
    for (size_t i = 0; i < table.rows.size() && diagnostics.errorCount() < 20; ++i)
      names.push_back(table.rows[i].name.text);
    diagnostics.error(
        name.location, "no catalog has a message " + quote(name.text),
        table.rows.empty() ? "list its file under 'catalogs'" : suggestNearest(name.text, names));
  } else {
    diagnostics.error(
        name.location, "several messages are named " + quote(name.text),
        "write its key, as " + quote(found[0]->source) + " or " + quote(found[1]->source));
  }
  return nullptr;
}

const Translation& translationIn(const MessageRow& row, size_t language) {
  return row.translations[row.translations[language].forms.empty() ? 0 : language];
}

}  // namespace glyphc::compile
