// One process runs every group, in turn.
import "./agreement.js";
import "./chosen.js";
import "./drawing.js";
import "./edits.js";
import "./findings.js";
import "./in_place.js";
import "./opening.js";
import "./saving.js";
import "./server.js";
import "./standalone.js";
import "./views.js";
