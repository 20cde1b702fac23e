// One process runs every group, in turn.
import "./drawing.js";
import "./saving.js";
import "./views.js";
