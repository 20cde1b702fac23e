#include "emit/rust_messages.h"

#include <fmt/core.h>

#include "compile/report.h"
#include "core/limits.h"
#include "core/strings.h"
#include "core/utf8.h"
#include "emit/code.h"
#include "emit/message_names.h"
#include "emit/names.h"
#include "emit/rust_syntax.h"
#include "glyphc/wrap.h"
#include "text/printf.h"

namespace glyphc::emit {
namespace {

constexpr std::string_view rustMessageType = R"(
/// A text's forms in each language.
#[allow(dead_code)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Message(pub &'static [&'static [Picture]]);

#[allow(dead_code)]
impl Message {
    /// The text, or its first form.
    pub fn get(&self, language: Language) -> Picture {
        self.0[self.source(language) as usize][0]
    }

    /// The form that goes with the number `n`.
    pub fn count(&self, language: Language, n: u32) -> Picture {
        let language = self.source(language);
        let forms = self.0[language as usize];
        forms[(language.plural_form(n) as usize).min(forms.len() - 1)]
    }

    // What is not translated is in the first language.
    fn source(&self, language: Language) -> Language {
        if self.0[language as usize].is_empty() {
            Language::ALL[0]
        } else {
            language
        }
    }
}
)";

std::string rustLanguages(const compile::CompiledMessages& messages, Diagnostics& diagnostics) {
  Scope scope(diagnostics);
  std::string variants;
  std::vector<std::string> all;
  std::string rules;
  for (const compile::CatalogLanguage& language : messages.languages) {
    std::string name;
    const std::string words = replaceAll(asciiIdentifier(language.code), "_", " ");
    for (const std::string_view word : splitWords(words)) {
      name += upperAscii(word.substr(0, 1)) + lowerAscii(word.substr(1));
    }
    if (name == "Self" || name.front() <= '9') name.insert(0, "Language");
    variants += "    " + scope.declare({language.code}, name) + ",\n";
    all.push_back("Language::" + name);
    rules += fmt::format("            {} => {},\n", all.back(), rustPluralRule(language.plural));
  }
  return fmt::format(
      "\n#[allow(dead_code)]\n#[derive(Clone, Copy, Debug, PartialEq, Eq)]\n"
      "pub enum Language {{\n{}}}\n\n#[allow(dead_code)]\nimpl Language {{\n"
      "    pub const ALL: [Language; {}] = [{}];\n\n"
      "    #[allow(unused_comparisons, unused_parens, unused_variables)]\n"
      "    pub fn plural_form(self, n: u32) -> u32 {{\n        match self {{\n{}        }}\n"
      "    }}\n}}\n",
      variants, all.size(), join(all, ", "), rules);
}

// Wraps at the display's width, as the runtime would.
class RustMessageEncoder {
 public:
  RustMessageEncoder(const compile::Context& context, Diagnostics& diagnostics)
      : context_(context),
        diagnostics_(diagnostics),
        size_(context.target.display.size),
        stage_(context, size_) {}

  std::string picture(const std::string& text, const Location& location) {
    std::vector<std::u32string> lines;
    for (Text rest(text); rest.peek() != 0;) {
      const TextLine line = takeLine(stage_.canvas().tables(), rest, size_.columns);
      lines.push_back(toUtf32(std::string(line.text.position(), line.end)));
    }
    const Size size{size_.columns, static_cast<int>(lines.size())};
    if (size.rows <= size_.rows) return picture(stage_, lines, location);
    if (size.cells() > limits::lineCells) {
      diagnostics_.error(location,
                         fmt::format("the text is over the limit of {} cells", limits::lineCells));
      return {};
    }
    // All its pages share the slots here, so it may lose more than was reported for each.
    compile::Stage tall(context_, size);
    std::string value = picture(tall, lines, location);
    compile::reportSubstitutions({.substitutions = tall.substitutions()}, context_.target.slots,
                                 false, diagnostics_);
    return value;
  }

 private:
  std::string picture(compile::Stage& stage, const std::vector<std::u32string>& lines,
                      const Location& location) const {
    stage.begin();
    for (size_t row = 0; row < lines.size(); ++row) {
      stage.canvas().setCursor(0, static_cast<int>(row));
      stage.print(lines[row], location);
    }
    Frame frame = stage.flush();
    std::vector<std::string> slots;
    slots.reserve(frame.cgram.size());
    for (const Pattern& pattern : frame.cgram) {
      slots.push_back(rustPattern(pattern, context_.target.display.cellHeight));
    }
    std::vector<std::string> rows;
    for (size_t row = 0; row < lines.size(); ++row) {
      std::vector<uint8_t>& codes = frame.rows[row];
      const size_t width = context_.widthOf(lines[row]);
      while (codes.size() > width && codes.back() == spaceCode) codes.pop_back();
      rows.push_back(rustBytes(codes));
    }
    return fmt::format("super::Picture {{ slots: {}, rows: {} }}", rustSlice(slots),
                       rustSlice(rows));
  }

  const compile::Context& context_;
  Diagnostics& diagnostics_;
  Size size_;
  compile::Stage stage_;
};

}  // namespace

std::string rustMessages(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  const compile::CompiledMessages& messages = compiled.messages;
  if (messages.all.empty()) return {};
  RustMessageEncoder encoder(*compiled.context, diagnostics);
  Scope scope(diagnostics);
  const std::vector<std::string> names = messageNames(messages, rustConstantName);
  std::string body;
  bool warned = false;
  for (size_t i = 0; i < names.size(); ++i) {
    const compile::CompiledMessage& message = messages.all[i];
    std::vector<std::string> languages;
    for (const std::vector<std::string>& texts : message.texts) {
      std::vector<std::string> forms;
      forms.reserve(texts.size());
      for (const std::string& text : texts) {
        forms.push_back(encoder.picture(text, message.name.location));
      }
      languages.push_back(rustSlice(forms));
    }
    if (!warned && !findPlaceholders(message.texts.front().back()).empty()) {
      warned = true;
      diagnostics.warning(message.name.location,
                          "the rust format keeps placeholders such as %d as plain bytes",
                          "replace them as you write each row");
    }
    body += fmt::format("\n// {}\npub const {}: super::Message = super::Message({});\n",
                        commentText(message.source),
                        scope.declare({names[i], message.name.location}, names[i]),
                        rustSlice(languages));
  }
  return rustLanguages(messages, diagnostics) + std::string(rustMessageType) +
         rustModule("messages", body);
}

}  // namespace glyphc::emit
