#include <fmt/core.h>

#include <map>

#include "base/limits.h"
#include "base/ownership.h"
#include "base/strings.h"
#include "preview/draw/drawing.h"

namespace glyphc::preview {
namespace {

std::string escapeXml(std::string_view text) {
  std::string out = replaceAll(printable(text), "&", "&amp;");
  out = replaceAll(replaceAll(out, "<", "&lt;"), ">", "&gt;");
  return replaceAll(replaceAll(out, "\"", "&quot;"), "'", "&#39;");
}

std::string svgFill(const Fill& fill) {
  return fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}" fill="{}"/>)", fill.rect.x,
                     fill.rect.y, fill.rect.width, fill.rect.height, cssColour(fill.colour)) +
         "\n";
}

// `history` is a dot's level in each step, and `shades` the colour of each level.
std::string svgAnimation(const std::vector<uint8_t>& history, const DotTimeline& timeline,
                         const std::vector<std::string>& shades) {
  const auto duration = static_cast<double>(timeline.duration());
  std::string values;
  std::string times = "0";  // as shares of the whole
  for (size_t i = 1; i < history.size() && timeline.duration() > 0; ++i) {
    if (history[i] == history[i - 1]) continue;
    values.append(";").append(shades[history[i]]);
    times += fmt::format(";{:.6g}", timeline.steps[i - 1].end / duration);
  }
  if (values.empty()) return {};
  return fmt::format(R"(<animate attributeName="fill" calcMode="discrete" dur="{}ms" {} )"
                     R"(values="{}" keyTimes="{}"/>)",
                     timeline.duration(),
                     timeline.loops ? R"(repeatCount="indefinite")" : R"(fill="freeze")",
                     shades[history[0]] + values, times);
}

// Dots that always look alike share one path.
void addPanel(const Panel& panel, const std::vector<std::string>& shades, std::string& out) {
  struct Path {
    std::string data;
    int x = 0;
    int y = 0;
  };
  std::map<std::vector<uint8_t>, Path> paths;
  for (size_t i = 0; i < panel.timeline.steps.front().levels.size(); ++i) {
    std::vector<uint8_t> history;
    history.reserve(panel.timeline.steps.size());
    for (const DotLevels& step : panel.timeline.steps) history.push_back(step.levels[i]);
    Path& path = paths[history];
    const Rect dot = panel.dot(i);
    path.data += fmt::format("m{} {}h{}v{}h-{}z", dot.x - path.x, dot.y - path.y, dot.width,
                             dot.height, dot.width);
    path.x = dot.x;
    path.y = dot.y;
  }
  for (const auto& [history, path] : paths) {
    out += fmt::format("<path fill=\"{}\" d=\"{}\">{}</path>\n", shades[history.front()], path.data,
                       svgAnimation(history, panel.timeline, shades));
    forDrawing(limits::fileBytes).check(out.size(), {}, "this SVG is");
  }
}

// A monospaced font advances by six tenths of its size, as Label does.
std::string svgLabel(const Label& label) {
  return fmt::format(R"(<text x="{}" y="{}" font-size="{}" fill="{}">{}</text>)", label.x,
                     label.y + 8 * label.size, 10 * label.size, cssColour(label.colour),
                     escapeXml(label.text)) +
         "\n";
}

}  // namespace

std::string toSvg(const Drawing& drawing) {
  std::string out = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
      R"(role="img" xml:space="preserve" font-family="Menlo, Consolas, monospace">)"
      "\n<title>{2}</title>\n",
      drawing.width, drawing.height, escapeXml(drawing.title));
  out += svgFill({{0, 0, drawing.width, drawing.height}, colours::paper});
  for (const Fill& fill : drawing.fills) out += svgFill(fill);
  std::vector<std::string> shades;
  for (int level = 0; level <= fullLevel; ++level)
    shades.push_back(cssColour(dotColour(drawing.look, level)));
  for (const Panel& panel : drawing.panels) addPanel(panel, shades, out);
  for (const Label& label : drawing.labels) out += svgLabel(label);
  return sealed(out + "</svg>\n", "<!-- ", " -->");
}

}  // namespace glyphc::preview
