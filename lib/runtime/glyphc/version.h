// The version of the table layout, which a generated header and the runtime must share.
#pragma once

#define GLYPHC_RUNTIME_VERSION 3
