// Lays out the picture of one subject, and the contact sheet of many.
#pragma once

#include "preview/drawing.h"
#include "preview/subject.h"

namespace glyphc::preview {

// The glass in its bezel and nothing else, so that the picture can be read back.
Drawing modulePicture(const Subject& subject, const Look& look, int scale);

// Animations play in place if `playing`, and are strips of frames otherwise.
Drawing contactSheet(const std::string& title, const std::vector<Subject>& subjects,
                     const Display& display, int scale, bool playing);

}  // namespace glyphc::preview
