// Reads limits such as c=20 from the comments of a catalog.
#include <algorithm>
#include <array>

#include "base/strings.h"
#include "read/catalog/catalog_file.h"
#include "read/source_scan/tokens.h"
#include "read/yaml/cursor.h"

namespace glyphc::read {
namespace {

// A quote counts only where a value may begin, as plain text may hold apostrophes.
size_t yamlCommentStart(std::string_view line) {
  char last = ':';
  for (size_t at = 0; at < line.size(); ++at) {
    const char here = line[at];
    if (here == '#' && (at == 0 || line[at - 1] == ' ' || line[at - 1] == '\t')) return at;
    if ((here == '"' || here == '\'') && std::string_view(":-[{,").find(last) != line.npos)
      at = std::min(closingQuote(line, at), line.size());
    if (here != ' ') last = here;
  }
  return line.npos;
}

}  // namespace

void setLimit(std::optional<int>& limit, std::string_view digits, const LocatedText& written,
              Diagnostics& diagnostics) {
  const auto value = parseDigits(digits);
  if (value && *value >= 1 && *value <= Message::largestLimit) {
    limit = value;
  } else {
    diagnostics.warning(Topic::catalogSyntax, written.location,
                        quote(written.text) + " is not a usable limit, and is ignored",
                        "write c=20 for 20 columns, or r=2 for two rows");
  }
}

size_t readLimits(std::string_view comment, const Location& place, Message& message,
                  Diagnostics& diagnostics) {
  constexpr std::string_view separators = " \t\n,;([#/*";
  const std::array<std::pair<std::string_view, std::optional<int>*>, 4> limits{
      {{"c=", &message.columns},
       {"r=", &message.rows},
       {"max-length:", &message.length},
       {"max-length=", &message.length}}};
  size_t count = 0;
  for (size_t at = 0; at < comment.size(); ++at) {
    std::string_view word = comment.substr(at, comment.find_first_of(separators, at) - at);
    const Location location = place.plus(at);
    at += word.size();
    word = word.substr(0, word.find_last_not_of(".)]") + 1);
    for (const auto& [name, limit] : limits) {
      if (!word.starts_with(name)) continue;
      ++count;
      setLimit(*limit, word.substr(name.size()), {std::string(word), location}, diagnostics);
    }
  }
  return count;
}

Comments Comments::ofCode(const SourcePtr& source) {
  Comments comments(source);
  const std::vector<Token> tokens = tokenize(source->text(), Dialect::c);
  for (size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].kind != Token::Kind::comment) continue;
    const char* end = tokens[i].text.data() + tokens[i].text.size();
    const bool endsLine = i + 1 == tokens.size() || std::find(end, tokens[i + 1].text.data(),
                                                              '\n') != tokens[i + 1].text.data();
    comments.add(tokens[i].text, tokens[i].startsLine && endsLine);
  }
  return comments;
}

Comments Comments::ofYaml(const SourcePtr& source) {
  Comments comments(source);
  for (const std::string_view line : splitLines(source->text())) {
    const size_t start = yamlCommentStart(line);
    if (start != line.npos) comments.add(line.substr(start), trim(line.substr(0, start)).empty());
  }
  return comments;
}

void Comments::add(std::string_view text, bool standsAlone) {
  const Location place = Location::of(source_, text);
  Comment comment{text, place.line(), standsAlone};
  const auto above = byLastLine_.find(comment.firstLine - 1);
  if (standsAlone && above != byLastLine_.end() && above->second.standsAlone) {
    comment.text = {above->second.text.begin(), text.end()};
    comment.firstLine = above->second.firstLine;
    byLastLine_.erase(above);
  }
  byLastLine_[place.plus(text.size() - 1).line()] = comment;
}

void Comments::readLimitsAt(int firstLine, int lastLine, Message& message,
                            Diagnostics& diagnostics) {
  for (auto at = byLastLine_.lower_bound(firstLine - 1);
       at != byLastLine_.end() && at->second.firstLine <= lastLine; ++at) {
    Comment& comment = at->second;
    if (at->first < firstLine && !comment.standsAlone) continue;
    if (!comment.limits) {
      Message read;
      readLimits(comment.text, Location::of(source_, comment.text), read, diagnostics);
      comment.limits = {read.columns, read.rows, read.length};
    }
    const auto& [columns, rows, length] = *comment.limits;
    if (columns) message.columns = columns;
    if (rows) message.rows = rows;
    if (length) message.length = length;
  }
}

}  // namespace glyphc::read
